/**
 * Real and complex linear algebra for TypeScript, with shapes checked by the compiler.
 *
 * @packageDocumentation
 */

// api-extractor takes one file, so this one gathers every entry point into one report.
export * from '../dist/index.js';
export * from '../dist/formula.js';
export * from '../dist/sparse.js';
export * from '../dist/io.js';
export * from '../dist/threads.js';
export * from '../dist/testing.js';
export * from '../dist/arbitraries.js';
export * from '../dist/internal.js';
