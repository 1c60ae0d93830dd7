export * from './cameras.js';
export * from './placement.js';
export * from './projections.js';
export * from './rotations.js';
