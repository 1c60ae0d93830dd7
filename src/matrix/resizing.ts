export const resizing = {};
