export const blas = {};
