import { Matrix } from 'conformable';
import { expect } from 'vitest';
import { isComplexType } from '../support/random.js';

const HARD_DOUBLES = [NaN, Infinity, -Infinity, -0, 0, Number.MIN_VALUE, Number.MAX_VALUE, 0.1, -1 / 3, 1e21, 1e-7];
const HARD_INTEGERS = [0, -1, 2 ** 31 - 1, -(2 ** 31), 2 ** 24 + 1];

/** A matrix whose parts are special values, and numbers of every magnitude. */
export function hardMatrix(random, nrows, ncols, dtype) {
  const hard = dtype === 'i32' ? HARD_INTEGERS : HARD_DOUBLES;
  const span = dtype === 'f64' || dtype === 'c128' ? 2100 : 290;
  const any = () => (dtype === 'i32' ? (random() * 2 ** 32) | 0 : (random() - 0.5) * 2 ** (span * (random() - 0.52)));
  const part = () => (random() < 0.5 ? hard[Math.floor(random() * hard.length)] : any());
  return Matrix.fromFn(nrows, ncols, () => (isComplexType(dtype) ? { re: part(), im: part() } : part()), dtype);
}

export const SHAPES = [
  [0, 0],
  [0, 3],
  [3, 0],
  [1, 1],
  [1, 5],
  [4, 1],
  [5, 3],
  [17, 19],
];

/** The same type, shape and values, where NaN equals NaN and −0 differs from 0. */
export function expectSame(actual, expected) {
  const contents = (m) => [m.dtype, m.nrows, m.ncols, [...m.clone().asSlice()]];
  expect(contents(actual)).toEqual(contents(expected));
}

export function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error('the call did not throw');
}
