export const extrema = {};
