import type { ComplexLike } from '../complex.js';
import type { Mismatch } from '../rules/constraints.js';

/** The entries of a vector, or of one row: an array or a typed array. */
export type Entries = ArrayLike<number | ComplexLike>;

/** Whether a list is sure to hold a complex number, if it holds anything. */
export type HasComplex<X extends Entries> = X extends unknown
  ? X[number] extends ComplexLike
    ? true
    : { [K in keyof X & `${number}`]: X[K] extends ComplexLike ? true : never }[keyof X & `${number}`]
  : never;

/** `'c128'` if an entry is complex, `'f64'` if none is, and either if the types do not tell. */
export type InferredType<X extends Entries> = [X[number]] extends [number]
  ? 'f64'
  : true extends HasComplex<X>
    ? 'c128'
    : 'f64' | 'c128';

/** The length of the first row, or 0 if there is none. */
export type RowLength<X extends readonly Entries[]> = X extends readonly [] ? 0 : X[0]['length'];

/** The rows, unless their literal lengths differ. */
export type Rectangular<X extends readonly Entries[]> = X[number]['length'] extends X[0]['length']
  ? X
  : number extends X[number]['length']
    ? X
    : Mismatch<'matrix: rows differ in length'>;
