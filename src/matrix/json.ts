export const json = {};
export const jsonFactories = {};
