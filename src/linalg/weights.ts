// The `weights` option, which counts each row of a table that many times.
import { ShapeError } from '../errors.js';
import { listOf } from '../kernel/machine/list.js';
import { describe, isDense, operand, positionOf, requireColumnOf, requireNotComplex } from '../matrix/index.js';

/** The weights as they were given, one for each row. */
function weightList(op: string, weights: unknown, count: number): ArrayLike<unknown> {
  if (isDense(weights)) {
    const vector = operand(op, weights);
    requireNotComplex(op, vector);
    requireColumnOf(op, count, vector);
    return listOf(count, (i) => vector.data[positionOf(vector, i, 0)]);
  }
  const list = weights as ArrayLike<unknown> | null;
  if (typeof list !== 'object' || !Number.isInteger(list?.length)) {
    throw new TypeError(`${op}: expected a vector or a list of weights, got ${describe(weights)}`);
  }
  if (list?.length === count) return list;
  throw new ShapeError(`${op}: needs ${count} weights, not ${list?.length}`);
}

/** The rows whose weights are not zero, and those weights. */
export interface WeightedRows {
  readonly rows: number[];
  readonly weights: number[];
}

/** Checks the option for a table of `count` rows. */
export function weightedRows(op: string, given: unknown, count: number): WeightedRows {
  const list = weightList(op, given, count);
  const result: WeightedRows = { rows: [], weights: [] };
  for (let i = 0; i < count; i++) {
    const weight = list[i];
    if (!(typeof weight === 'number' && weight >= 0 && weight < Infinity)) {
      throw new RangeError(`${op}: weight ${i} is ${describe(weight)}, not a finite number from 0 up`);
    }
    if (weight === 0) continue;
    result.rows.push(i);
    result.weights.push(weight);
  }
  return result;
}
