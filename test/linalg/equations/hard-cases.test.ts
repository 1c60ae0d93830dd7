import { expect, it } from 'vitest';
import { checks } from '../checks/equations.js';
import { makeProblem, runCheck, THRESHOLD } from '../support/problem.js';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, k) => from + k);

it.each([
  ['balancing harms a nearly singular equation', 'solveSylvester', 6154, range(0, 12)],
  ['balancing harms a nearly singular root', 'sqrtm', 258, range(0, 12)],
  ['eigenvalues fall by the golden ratio', 'sqrtm', 5481, range(13, 45)],
  ['a diagonal entry of the first estimate is all noise', 'solveRiccati', 2200, range(0, 12)],
  ['a long cycle of weak couplings is in wild units', 'equations.units', 1422, range(13, 45)],
  ['the closed loop is nearly nilpotent', 'solveRiccati.discrete', 258, range(0, 12)],
])('holds where %s', (_, name, seed, sizes) => {
  for (const [what, ratio] of runCheck(checks[name], makeProblem(seed, sizes))) {
    expect(ratio, what).toBeLessThanOrEqual(THRESHOLD);
  }
});
