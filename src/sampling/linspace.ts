import type { DType, FloatType, ScalarLike } from '../../types/dtype.js';
import type { Matrix } from '../../types/matrix.js';
import type { Size } from '../../types/rules/bounds.js';
import type { DTypeArgument, DTypeOr } from '../../types/rules/optional.js';
import type { Dim } from '../../types/sizes/dim.js';
import { allocateChecked, checkEntry, requireFloating, rounded, widthOf } from '../matrix/index.js';

/** The real and imaginary parts of an end. */
function checkEnd(dtype: DType, value: unknown): number[] {
  const end = checkEntry('linspace', dtype, value);
  const parts = typeof end === 'number' ? [end, 0] : [end.re, end.im];
  for (const part of parts) if (!Number.isFinite(part)) throw new RangeError(`linspace: ${part} is not finite`);
  return parts;
}

/** from + (to − from)·k/steps, for k up to steps/2. Dividing last makes 3 tenths of 1 the double nearest to 0.3. */
function partWay(from: number, to: number, k: number, steps: number): number {
  if (k === 0) return from;
  const distance = ((to - from) * k) / steps;
  return from + (Number.isFinite(distance) ? distance : to * (k / steps) - from * (k / steps));
}

/**
 * A column of `n` evenly spaced numbers, whose first is exactly `from` and whose last is exactly `to`. If `n` is 1 it
 * holds `from` alone. It is `'f64'` by default.
 *
 * @shapes The size N gives N×1
 * @throws `RangeError` if an end is NaN or Infinity.
 * @example
 * ```ts
 * import { linspace } from 'conformable';
 *
 * linspace(0, 1, 5); // => [0, 0.25, 0.5, 0.75, 1]
 * ```
 */
export function linspace<N extends Dim, T extends FloatType | undefined = 'f64'>(
  from: ScalarLike<DTypeOr<T, 'f64'>>,
  to: ScalarLike<DTypeOr<T, 'f64'>>,
  n: Size<'linspace', N>,
  ...dtype: DTypeArgument<T, 'f64'>
): Matrix<DTypeOr<T, 'f64'>, N, 1>;
export function linspace(from: unknown, to: unknown, n: number, dtype?: unknown): unknown {
  const op = 'linspace';
  const out = allocateChecked(op, n, 1, dtype);
  requireFloating(op, out);
  const first = checkEnd(out.dtype, from);
  const last = checkEnd(out.dtype, to);
  const { data } = out;
  const width = widthOf(out.dtype);
  const steps = n - 1;
  for (let part = 0; part < width; part++) {
    const a = first[part];
    const b = last[part];
    // Each number is measured from the nearer end, which makes both ends exact and a range about 0 symmetric.
    for (let k = 0; k < n; k++) {
      data[k * width + part] = 2 * k <= steps ? partWay(a, b, k, steps) : partWay(b, a, steps - k, steps);
    }
  }
  return rounded(out);
}
