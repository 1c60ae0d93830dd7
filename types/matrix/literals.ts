import type { ComplexLike } from '../complex.js';
import type { Mismatch } from '../rules/constraints.js';

/** The entries of a vector, or of one row: an array or a typed array. */
export type Entries = ArrayLike<number | ComplexLike>;

/** `'c128'` if an entry may be complex, and otherwise `'f64'`. */
export type InferredType<X extends Entries> = [X[number]] extends [number] ? 'f64' : 'c128';

/** The length of the first row, or 0 if there is none. */
export type RowLength<X extends readonly Entries[]> = X extends readonly [] ? 0 : X[0]['length'];

/** The rows, unless their literal lengths differ. */
export type Rectangular<X extends readonly Entries[]> = X[number]['length'] extends X[0]['length']
  ? X
  : number extends X[number]['length']
    ? X
    : Mismatch<'matrix: rows differ in length'>;
