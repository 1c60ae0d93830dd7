// Matrix equations and functions: what they cost beyond their Schur forms.
import {
  logm,
  Matrix,
  matrix,
  qz,
  schur,
  solveLyapunov,
  solveRiccati,
  solveSylvester,
  sqrtm,
} from '../../dist/index.js';
import { randomArray, toRows } from './arrays.mjs';
import { ratioText, timeText } from './report.mjs';

const SIZE = 300;
const ROUNDS = 11;
const BATCH_SECONDS = 0.02;

const random = (rows, cols = rows) => matrix(toRows(randomArray(rows, cols)));
/** A random matrix whose eigenvalues lie in a disc in the right half-plane. */
const regular = (n) => random(n).add(Matrix.identity(n).scale(Math.sqrt(n) / 2));

/** The best time for a call of each. They take turns, so that a busy moment costs them alike. */
function bestTimes(...runs) {
  const best = runs.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    runs.forEach((run, k) => {
      const start = performance.now();
      let [calls, seconds] = [0, 0];
      for (; seconds < BATCH_SECONDS; calls++) {
        run();
        seconds = (performance.now() - start) / 1000;
      }
      best[k] = Math.min(best[k], seconds / calls);
    });
  }
  return best;
}

export function* equations() {
  const [a, b, c] = [regular(SIZE), regular(SIZE), random(SIZE)];
  const q = c.add(c.transpose());
  const half = SIZE / 2;
  const system = [random(half), random(half, half / 5), Matrix.identity(half), Matrix.identity(half / 5)];
  const formOf = (m) => [schur(m)].flatMap((form) => [form.q, form.t]);
  const cases = [
    ['solveSylvester', () => solveSylvester(a, b, c), 'schur, twice', () => [a, b].map(formOf)],
    ['sqrtm', () => sqrtm(a), 'schur', () => formOf(a)],
    ['solveLyapunov', () => solveLyapunov(a, q), 'schur', () => formOf(a)],
    ['logm', () => logm(a), 'schur', () => formOf(a)],
    [`solveRiccati, ${half} states`, () => solveRiccati(...system), 'qz', () => qz(a, c).z],
  ];
  yield [`n = ${SIZE}`, 'Time', 'Built on', 'Its time', 'Times as long'];
  for (const [name, run, baseName, base] of cases) {
    const [seconds, baseSeconds] = bestTimes(run, base);
    yield [name, timeText(seconds), baseName, timeText(baseSeconds), ratioText(seconds / baseSeconds)];
  }
}
