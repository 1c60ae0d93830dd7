export const transforms = {};
