import { complex, nonuniformScaling, scaling, translation, vector } from 'conformable';
import { mat3, mat4 } from 'gl-matrix';
import { expect, it } from 'vitest';
import { checkOperation, Naive } from '../matrix/harness/index.js';
import { expectEntries, expectRangeError, expectTypeError, forRandomInput } from './support.js';

checkOperation('translation', {
  shapes: ({ m }) => [[m, 1]],
  tolerance: 0,
  run: ([v]) => translation(v),
  reference: ([v], { m }) => Naive.identity(m + 1).map((x, i, j) => (j === m && i < m ? v.at(i) : x)),
});

checkOperation('nonuniformScaling', {
  shapes: ({ m }) => [[m, 1]],
  tolerance: 0,
  run: ([v]) => nonuniformScaling(v),
  reference: ([v], { m }) => Naive.identity(m + 1).map((x, i, j) => (i === j && i < m ? v.at(i) : x)),
});

it.each([
  [2, mat3],
  [3, mat4],
])('agrees with gl-matrix in %i dimensions', (n, oracle) => {
  forRandomInput((draw, dtype) => {
    const v = draw(n);
    expectEntries(translation(vector(v, dtype)), oracle.fromTranslation([], v), 0);
    expectEntries(nonuniformScaling(vector(v, dtype)), oracle.fromScaling([], v), 0);
    expectEntries(scaling(n + 1, v[0], dtype), oracle.fromScaling([], Array(n).fill(v[0])), 0);
  });
});

it('scales by a factor of any entry type', () => {
  expect([...scaling(2, complex(2, 3), 'c64').asSlice()]).toEqual([2, 3, 0, 0, 0, 0, 1, 0]);
  expect(scaling(2, 7, 'i32').asSlice()).toEqual(Int32Array.of(7, 0, 0, 1));
});

it('refuses bad input', () => {
  expectRangeError(() => scaling(0.5, 4), 'scaling: size 0.5 is not a whole number from 0 up');
  expectTypeError(() => scaling(4), 'scaling: undefined is not a number');
  expectTypeError(() => translation([1, 2]), 'translation: expected a matrix, got an array');
});
