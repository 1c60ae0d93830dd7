// Matrix equations and functions: what they cost beyond their Schur forms, and mathjs at a size that it can finish.
import * as math from 'mathjs';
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
import { fileURLToPath } from 'node:url';
import { randomArray, toRows } from './arrays.mjs';
import { printHeader, printRow, timeText } from './report.mjs';

const SIZE = 300;
const PEER_SIZE = 12;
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

function printRatios() {
  const [a, b, c] = [regular(SIZE), regular(SIZE), random(SIZE)];
  const q = c.add(c.transpose());
  const half = SIZE / 2;
  const system = [random(half), random(half, half / 5), Matrix.identity(half), Matrix.identity(half / 5)];
  const formOf = (m) => [schur(m)].flatMap((form) => [form.q, form.t]);
  const cases = [
    ['solveSylvester', () => solveSylvester(a, b, c), 'schur, twice', () => [a, b].map(formOf), 1.3],
    ['sqrtm', () => sqrtm(a), 'schur', () => formOf(a), 1.3],
    ['solveLyapunov', () => solveLyapunov(a, q), 'schur', () => formOf(a)],
    ['logm', () => logm(a), 'schur', () => formOf(a)],
    [`solveRiccati, ${half} states`, () => solveRiccati(...system), 'qz', () => qz(a, c).z],
  ];
  printHeader([`n = ${SIZE}`, 'Time', 'Built on', 'Its time', 'Ratio', 'Limit']);
  for (const [name, run, baseName, base, limit] of cases) {
    const [seconds, baseSeconds] = bestTimes(run, base);
    const ratio = seconds / baseSeconds;
    const verdict = limit ? `${limit}${ratio > limit ? ', missed' : ''}` : '–';
    printRow([name, timeText(seconds), baseName, timeText(baseSeconds), ratio.toFixed(2), verdict]);
  }
}

function printPeer() {
  const [a, b, c] = [regular(PEER_SIZE), regular(PEER_SIZE), random(PEER_SIZE)];
  const q = c.add(c.transpose());
  const [peerA, peerB, peerC, peerQ] = [a, b, c, q].map((m) => math.matrix(m.toArray()));
  // Each has the two calls, and the two sides of the equation that an X must satisfy.
  const cases = [
    ['sqrtm', () => sqrtm(a), () => math.sqrtm(peerA), (x) => [x.mul(x), a]],
    [
      'sylvester',
      () => solveSylvester(a, b, c),
      () => math.sylvester(peerA, peerB, peerC),
      (x) => [a.mul(x).add(x.mul(b)), c],
    ],
    [
      'lyap',
      () => solveLyapunov(a, q),
      () => math.lyap(peerA, peerQ),
      (x) => [a.mul(x).add(x.mul(a.transpose())), q.neg()],
    ],
  ];
  printHeader([`n = ${PEER_SIZE}`, 'conformable', 'Residual', 'mathjs', 'Residual', 'Ratio']);
  for (const [name, ours, theirs, sides] of cases) {
    const residual = (result) => {
      const [left, right] = sides(matrix(result.toArray()));
      return (left.sub(right).norm() / right.norm()).toExponential(0);
    };
    const [seconds, peerSeconds] = bestTimes(ours, theirs);
    const ratio = `${(peerSeconds / seconds).toFixed(0)}×`;
    printRow([name, timeText(seconds), residual(ours()), timeText(peerSeconds), residual(theirs()), ratio]);
  }
}

export function printEquations() {
  printRatios();
  printPeer();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) printEquations();
