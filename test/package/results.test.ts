import { complex, matrix, vector } from 'conformable';
import { expect, it } from 'vitest';
import { isAsClaimed } from './results.mjs';

it.each([
  [0.1 + 0.2, '0.3', '0.31'],
  [Math.PI, '3.14…', '3.12…'],
  [Math.PI, '3.1415…', '3.1415'],
  [5, '5', 'Infinity'],
  [complex(1, -1e-17), '1+0i', '1'],
  [vector([1, 2]), '[1, 2]', '[2, 1]'],
  [matrix([[1, 2]]), '[[1, 2]]', '[1, 2]'],
  [{ rank: 2, type: 'f64' }, "{ rank: 2, type: 'f64' }", "{ rank: 2, type: 'f32' }"],
  [undefined, 'undefined', 'false'],
])('takes %s for %s, and not for %s', (value, right, wrong) => {
  expect([isAsClaimed(value, right), isAsClaimed(value, wrong)]).toEqual([true, false]);
});
