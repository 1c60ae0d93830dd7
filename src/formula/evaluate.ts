// Runs the steps of a formula on its operands.
import { isComplexLike } from '../complex/checks.js';
import { Complex } from '../complex/index.js';
import type { SingularMatrixError } from '../errors.js';
import { copyOf, isDense } from '../matrix/index.js';
import { applyToMatrices, applyWithScalar, type Operand } from './matrices.js';
import { excerpt, type Operator, type Program } from './parse.js';
import { applyToScalars, type Scalar } from './scalars.js';

type Value = Operand | Scalar;

function lookUp(name: string, operands: object): Value {
  // This is quicker than `Object.hasOwn`.
  if (!Object.prototype.hasOwnProperty.call(operands, name)) {
    throw new TypeError(`calc: ${excerpt(name)} is not among the operands`);
  }
  const value = (operands as Record<string, unknown>)[name];
  if (typeof value === 'number' || isDense(value)) return value as Value;
  if (isComplexLike(value)) return new Complex(value.re, value.im);
  throw new TypeError(`calc: ${excerpt(name)} is neither a matrix nor a number`);
}

/** `instanceof Complex` would add a fifth to the time of a small formula. */
function isScalar(value: Value): value is Scalar {
  return typeof value === 'number' || (value as Operand).dtype === undefined;
}

function apply(operator: Operator, a: Value, b: Value): unknown {
  if (isScalar(a)) return isScalar(b) ? applyToScalars(operator, a, b) : applyWithScalar(operator, b, a, true);
  if (isScalar(b)) return applyWithScalar(operator, a, b, false);
  return applyToMatrices(operator as Exclude<Operator, '^'>, a, b);
}

/** A method's error, with the part of the formula in the place of the method's name. */
function reworded(error: SingularMatrixError, part: string): Error {
  const cause = /^\w+(: .*)/.exec(error.message)?.[1];
  return cause ? new (error.constructor as typeof SingularMatrixError)(excerpt(part) + cause, error.pivot) : error;
}

export function evaluate({ names, steps }: Program, operands: object): unknown {
  const last = names.length + steps.length - 1;
  const values = new Array<Value>(last + 1);
  for (let k = 0; k < names.length; k++) values[names[k].slot] = lookUp(names[k].text, operands);
  for (let k = 0; k < steps.length; k++) {
    const step = steps[k];
    const { operator, left, right, slot } = step;
    if (operator === 'number') {
      values[slot] = step.value;
      continue;
    }
    try {
      values[slot] = apply(operator, values[left], values[right]) as Value;
    } catch (error) {
      throw reworded(error as SingularMatrixError, step.text);
    }
  }
  const result = values[last];
  // A lone name gives the caller's own matrix, and a transpose gives a window.
  return isScalar(result) || (steps.length > 0 && result.storage === 'owned') ? result : copyOf(result);
}
