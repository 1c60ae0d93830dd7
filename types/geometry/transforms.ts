import type { MatrixView } from '../aliases.js';
import type { Dim } from '../sizes/dim.js';
import type { DType, RealType } from '../dtype.js';
import type { RealFloating } from '../matrix/transforms.js';
import type { ColumnOf } from '../matrix/vectors.js';
import type { Mixable } from '../rules/mixing.js';

/** A point or direction: a column of N real entries of type U, which is the type T of the call's first vector. */
export type SpatialVector<
  Op extends string,
  N extends Dim,
  T extends DType,
  U extends DType,
  R extends Dim,
  C extends Dim,
> = Mixable<Op, T, U, ColumnOf<Op, N, R, C, MatrixView<U, R, C> & RealFloating<Op, U>>, [N, 1]>;

/** The options of `perspective` and `orthographic`. */
export interface ProjectionOptions<T extends RealType = 'f64'> {
  /**
   * The depths that the near and far planes map to: `'negative-one-to-one'`, the default, for OpenGL and WebGL, or
   * `'zero-to-one'` for WebGPU, Vulkan, Metal and Direct3D.
   */
  readonly depth?: 'negative-one-to-one' | 'zero-to-one' | undefined;
  /** The entry type, `'f64'` by default. A GPU takes the `asSlice()` of an `'f32'` matrix as it is. */
  readonly dtype?: T | undefined;
}
