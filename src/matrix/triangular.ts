export const triangular = {};
