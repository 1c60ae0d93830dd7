import type { DType, RealType } from './dtype.js';
import type { Exactly } from './sizes/dim.js';

/**
 * The steps of {@link RealOf}. The bound of an `infer` is checked against that of a type parameter, so a test can pass as
 * soon as T is declared to be real, or of one precision. For the second the table is the better answer: with it,
 * `RealOf<T>` is `'f64'` under `T extends 'f64' | 'c128'`.
 */
// eslint-disable-next-line @typescript-eslint/no-namespace -- one name stands for all the steps
export declare namespace Precisions {
  /** The table. */
  type RealPart<T extends DType> = { f32: 'f32'; c64: 'f32'; f64: 'f64'; c128: 'f64'; i32: 'i32' }[T];

  /** A pattern for a type of one precision. */
  type One<Single extends 'f32' | 'c64', Double extends 'f64' | 'c128' | 'i32'> = Exactly<Single> | Exactly<Double>;

  /** A pattern for a type that is real, or of one precision. */
  type RealOrOne<Real extends RealType, Single extends 'f32' | 'c64', Double extends 'f64' | 'c128' | 'i32'> =
    Exactly<Real> | One<Single, Double>;

  /** Whether T is of one precision, for {@link IsProven}. */
  type IsOne<T> = Exactly<T> extends One<infer _Single, infer _Double> ? 'yes' : 'no';
}
