import type { MatrixView } from '../../types/aliases.js';
import type { AnyAxis } from '../../types/axes/axis.js';
import type { AxisParts } from '../../types/axes/parts.js';
import type { DType } from '../../types/dtype.js';
import type { ColumnOf } from '../../types/matrix/vectors.js';
import type { Dim } from '../../types/sizes/dim.js';
import { ShapeError } from '../errors.js';
import { entryAt, operand, positionOf, shapeText, sizeText, windowOn } from '../matrix/index.js';
import { checkAxis, isEntry } from './arguments.js';

/**
 * A column vector as the record that {@link vectorOf} takes: a number for each entry, and a read-only view for each
 * block. The views see later changes to the vector, and the numbers do not.
 *
 * @shapes N×1 gives K×1 for each block of K entries
 * @param along - The axis, as {@link axis} made it.
 * @example
 * ```ts
 * import { axis, partsOf, vector } from 'conformable';
 *
 * const State = axis('State', { position: 2, clock: 1 });
 * partsOf(State, vector([1, 2, 3])); // => { position: [1, 2], clock: 3 }
 * ```
 */
export function partsOf<A extends AnyAxis, T extends DType, R extends Dim, C extends Dim>(
  along: A,
  x: ColumnOf<'partsOf', A['dim'], R, C, MatrixView<T, R, C>>,
): AxisParts.Values<A, T>;
export function partsOf(along: unknown, x: unknown): unknown {
  const op = 'partsOf';
  const whole = checkAxis(op, along);
  const v = operand(op, x);
  if (v.nrows !== whole.size || v.ncols !== 1) {
    throw new ShapeError(`${op}: needs ${sizeText(whole)}×1, not ${shapeText(v)}`);
  }
  return Object.fromEntries(
    Array.from(whole.parts, ([name, part]) => [
      name,
      isEntry(part)
        ? entryAt(v, part.start, 0)
        : windowOn(v, positionOf(v, part.start, 0), part.size, 1, v.rowStep, v.colStep, 'view'),
    ]),
  );
}
