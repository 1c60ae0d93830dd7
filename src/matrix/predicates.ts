export const predicates = {};
