// Sums over all the entries, always taken down each column in turn, so that storage never changes the bits.
import { powerOfTwo } from '../kernel/machine/float.js';
import { loopsFor } from '../kernel/machine/loops/index.js';
import { plain as reductions } from '../kernel/generated/reductions.js';
import { isOneRun } from '../kernel/machine/loops/strided.js';
import { allocateLike } from '../storage/allocation.js';
import { copyOf } from '../storage/copying.js';
import { attached, type Dense } from '../storage/dense.js';
import { widthOf } from '../storage/dtype.js';
import type { Data } from '../storage/memory.js';
import { packedOf } from '../storage/packed.js';
import { scalar } from '../storage/windows.js';
import { combine } from './entrywise.js';

/** Scaled by this, at most 2²⁸ entries cannot add up to an overflow. */
export const SUM_SCALE: number = powerOfTwo(-32);
/** Scaling by this, or by its reciprocal, brings the squares of the smallest or the largest numbers into range. */
export const SQUARE_SCALE: number = powerOfTwo(600);

/** The matrix, or a copy of it, in which all the entries are `runStep` apart. */
export function evenlySpaced(m: Dense): Dense {
  return m.ncols === 1 || m.nrows === 1 || isOneRun(m, m.nrows) ? attached(m) : copyOf(m);
}

export function runStep(m: Dense): number {
  return m.nrows === 1 ? m.colStep : m.rowStep;
}

/** Σ (scale·x − centre)^power over the real (0) or imaginary (1) parts, compensated. */
export function sumOfPowers(m: Dense, part: number, power: 1 | 2, scale: number = 1, centre: number = 0): number {
  const run = evenlySpaced(m);
  const { data } = run;
  return loopsFor(data).reductions.moment(
    data,
    run.offset + part,
    runStep(run),
    m.nrows * m.ncols,
    power,
    scale,
    centre,
  );
}

/** All the parts of the entries in one array, to be read. It is a copy only if they do not lie so already. */
export function contiguousOf(m: Dense): Data {
  const { data, offset, rowStep } = attached(m);
  if (m.storage === 'owned') return data;
  const width = widthOf(m.dtype);
  const isWhole = !Array.isArray(data) && rowStep === width && (m.ncols === 1 || isOneRun(m, m.nrows));
  return isWhole ? data.subarray(offset, offset + m.nrows * m.ncols * width) : copyOf(m).data;
}

/** Σ |x|². */
export function sumOfSquares(m: Dense): number {
  const count = m.nrows * m.ncols;
  if (m.tag > 0) return reductions.squares(packedOf(m), count);
  const x = contiguousOf(m);
  return loopsFor(x).reductions.squares(x, count * widthOf(m.dtype));
}

/** The compensated sum of `count` elements of the array of `m`, over a divisor. It overflows only if the answer does. */
export function sumOfRun(m: Dense, start: number, step: number, count: number, divisor: number): number {
  const { data } = m;
  if (m.dtype === 'i32') {
    let wrapped = 0;
    for (let k = 0; k < count; k++) wrapped = (wrapped + data[start + k * step]) | 0;
    return wrapped;
  }
  const { sum, moment } = loopsFor(data).reductions;
  const total = sum(data, start, step, count);
  return Number.isFinite(total)
    ? total / divisor
    : moment(data, start, step, count, 1, SUM_SCALE, 0) / divisor / SUM_SCALE;
}

/** The sum of the real (0) or imaginary (1) parts, over a divisor. */
export function sumOver(m: Dense, part: number, divisor: number): number {
  const run = evenlySpaced(m);
  return sumOfRun(run, run.offset + part, runStep(run), m.nrows * m.ncols, divisor);
}

/** Whether a sum of squares has neither overflowed nor lost digits to underflow. */
export function areSquaresInRange(squares: number): boolean {
  return squares > 1e-280 && squares < Infinity;
}

/** The Euclidean norm. Only if the squares leave the range does it take a second pass, on a scaled copy. */
export function euclideanNorm(m: Dense): number {
  const squares = sumOfSquares(m);
  return areSquaresInRange(squares) ? Math.sqrt(squares) : scaledNorm(m, squares < 1 ? SQUARE_SCALE : 1 / SQUARE_SCALE);
}

function scaledNorm(m: Dense, scale: number): number {
  const scaled = allocateLike(m, widthOf(m.dtype) === 2 ? 'c128' : 'f64');
  return Math.sqrt(sumOfSquares(combine('mul', scaled, m, scalar(scale)))) / scale;
}
