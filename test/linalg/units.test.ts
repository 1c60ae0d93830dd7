import { Matrix } from 'conformable';
import { expect, it } from 'vitest';
import { makeProblem } from './support/problem.js';
import { inUnits, outOfUnits, randomUnits, unimodular } from './support/units.js';

it('the problems that checks of digits are built from are exact', () => {
  for (let seed = 0; seed < 24; seed++) {
    const problem = makeProblem(seed, [0, 1, 2, 5, 12]);
    const { n, dtype } = problem;
    const { matrix, inverse } = unimodular(problem, n);
    const [rows, columns] = [randomUnits(problem, n), randomUnits(problem, n)];
    const back = outOfUnits(inUnits(matrix, rows, columns).cast(dtype), rows, columns);
    expect(back.mul(inverse).sub(Matrix.identity(n)).norm(), problem.label).toBe(0);
  }
});
