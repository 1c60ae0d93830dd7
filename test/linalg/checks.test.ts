import { describe, expect, it } from 'vitest';
import { KINDS } from './support/generators.js';
import { loadChecks, makeProblem, runCheck, THRESHOLD } from './support/problem.js';

const EVERY_KIND_AND_TYPE = 4 * KINDS.length;

function expectToHold(check, problem) {
  const ratios = runCheck(check, problem);
  expect(ratios.length).toBeGreaterThan(0);
  for (const [what, ratio] of ratios) expect(ratio, `${what}, ${problem.label}`).toBeLessThanOrEqual(THRESHOLD);
}

const checks = await loadChecks();

describe.each(Object.entries(checks))('%s', (_, check) => {
  it('holds on every kind of matrix, in every type', () => {
    for (let seed = 0; seed < 2 * EVERY_KIND_AND_TYPE; seed++) {
      expectToHold(check, makeProblem(seed, [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 12]));
    }
  });

  it('holds on both sides of the block sizes', () => {
    // A stride of 37 visits a different kind and type each time.
    [15, 16, 17, 23, 24, 25, 31, 32, 33, 47, 48, 49, 63, 64, 65].forEach((n, k) => {
      expectToHold(check, makeProblem(37 * k, [n]));
    });
  });
});

it('hessenberg holds on every kind of matrix that is large enough for panels', () => {
  KINDS.forEach((_, k) => expectToHold(checks.hessenberg, makeProblem(4 * k + (k % 4), [73, 96, 97])));
});
