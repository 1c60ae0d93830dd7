export const vectors = {};
