// Times a Kalman step by formulas beside the same chain of methods. Each runs in a fresh process, which is this file again.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { calc } from '../../dist/formula.js';
import { Matrix } from '../../dist/index.js';
import { ratioText, timeText } from './report.mjs';
import { medianSeconds } from './timing.mjs';

const script = fileURLToPath(import.meta.url);

const SIZES = [
  { states: 4, measured: 2 },
  { states: 4, measured: 2, isAlone: true },
  { states: 15, measured: 6 },
  { states: 60, measured: 20 },
];

const contenders = {
  formulas({ F, Q, H, R }, x, P, z) {
    x = calc('F * x', { F, x });
    P = calc("F * P * F' + Q", { F, P, Q });
    const K = calc("P * H' / (H * P * H' + R)", { P, H, R });
    return [calc('x + K * (z - H * x)', { x, K, z, H }), calc('P - K * H * P', { P, K, H })];
  },
  methods({ F, Q, H, R }, x, P, z) {
    x = F.mul(x);
    P = F.mul(P).mul(F.transpose()).add(Q);
    const spread = H.mul(P).mul(H.transpose()).add(R);
    const K = spread.transpose().solve(P.mul(H.transpose()).transpose()).transpose();
    return [x.add(K.mul(z.sub(H.mul(x)))), P.sub(K.mul(H).mul(P))];
  },
};

/** A function from the number of a step to its results. */
function filter(contender, n, m, dtype) {
  const random = (nrows, ncols, seed) => Matrix.random(nrows, ncols, { seed, dtype }).addScalar(-0.5);
  const covariance = (size, seed) =>
    random(size, size, seed)
      .adMul(random(size, size, seed))
      .add(Matrix.identity(size, dtype));
  const model = { F: random(n, n, 1), Q: covariance(n, 2), H: random(m, n, 3), R: covariance(m, 4) };
  const [x, P] = [random(n, 1, 5), covariance(n, 6)];
  const readings = Array.from({ length: 8 }, (_, k) => random(m, 1, 7 + k));
  return (k) => contenders[contender](model, x, P, readings[k & 7]);
}

function time(index, contender) {
  const { states, measured, isAlone } = SIZES[index];
  // As in programs.mjs, other types and sizes go through the same code first.
  for (const dtype of isAlone ? [] : ['f32', 'c128', 'f64']) {
    for (let k = 0; k < 40; k++) filter(contender, [2, 4, 5, 36][k % 4], 3, dtype)(k);
  }
  const step = filter(contender, states, measured, 'f64');
  let last;
  const seconds = medianSeconds((calls) => {
    for (let k = 0; k < calls; k++) last = step(k);
  });
  return { seconds, answer: last && JSON.stringify(step(5)) };
}

export function* formulas({ rounds }) {
  yield ['Kalman step', 'By formulas', 'By methods', 'Formulas over methods'];
  for (const [index, { states, isAlone }] of SIZES.entries()) {
    const run = (contender) => JSON.parse(execFileSync(process.execPath, [script, index, contender]));
    const results = Array.from({ length: rounds }, () => Object.keys(contenders).map(run));
    if (results[0][0].answer !== results[0][1].answer) throw new Error(`${states} states: the results differ`);
    const [byFormulas, byMethods] = [0, 1].map((k) => Math.min(...results.map((round) => round[k].seconds)));
    yield [
      `${states} states${isAlone ? ', with nothing else run' : ''}`,
      timeText(byFormulas),
      timeText(byMethods),
      ratioText(byFormulas / byMethods),
    ];
  }
}

if (process.argv[1] === script) console.log(JSON.stringify(time(...process.argv.slice(2))));
