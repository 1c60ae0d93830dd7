// Times whole program steps beside their rivals. Each runs in a fresh process, which is this file again.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ratioText, timeText } from './report.mjs';
import { steps } from './steps/steps.mjs';
import { medianSeconds } from './timing.mjs';

const script = fileURLToPath(import.meta.url);
const LIBRARY = '../../dist/index.js';
const MODULES = { conformable: LIBRARY, offsets: LIBRARY, 'by hand': './steps/by-hand.mjs' };

/** A real program has sent other types, sizes and views through the same methods, which can slow them all. */
function useEverything({ Matrix, cholesky, svd }) {
  for (const dtype of ['f32', 'c128', 'f64']) {
    for (let k = 0; k < 200; k++) {
      const n = [2, 4, 5, 36][k % 4];
      const a = Matrix.random(n, n, { dtype, seed: k });
      const gram = a.adMul(a).add(Matrix.identity(n, dtype));
      const v = gram.transpose().sub(a).mul(a.column(1)).scale(3).normalize();
      v.set(0, 0, v.dot(a.column(0)));
      a.set(0, 0, v.get(0, 0));
      cholesky(gram).solve(v);
      svd(gram.inverse().view(0, 0, 2, 2)).u.mean();
    }
  }
}

async function time(index, contender) {
  const library = await import(MODULES[contender] ?? contender);
  if (MODULES[contender] === LIBRARY) useEverything(library);
  const step = steps[index].contenders[contender](library);
  let sum = 0;
  const seconds = medianSeconds((calls) => {
    let part = 0;
    for (let k = 0; k < calls; k++) part += step(k);
    sum += part;
  });
  return { seconds, answer: Number.isFinite(sum) ? step(5) : null };
}

export function* programs({ only, rounds }) {
  yield ['Step', 'conformable', 'Rival', 'Its time', 'Ratio'];
  for (const [index, { name, contenders }] of steps.entries()) {
    if (!name.includes(only)) continue;
    const names = Object.keys(contenders);
    const run = (contender) => JSON.parse(execFileSync(process.execPath, [script, index, contender]));
    const results = Array.from({ length: rounds }, () => names.map(run));
    const [ours, theirs] = names.map((_, k) => Math.min(...results.map((round) => round[k].seconds)));
    const [got, wanted] = results[0].map(({ answer }) => answer ?? NaN);
    if (!(Math.abs(got - wanted) <= (name.includes('f32') ? 1e-4 : 1e-9) * Math.abs(wanted))) {
      throw new Error(`${name}: we give ${got}, and ${names[1]} gives ${wanted}`);
    }
    yield [name, timeText(ours), names[1], timeText(theirs), ratioText(theirs / ours)];
  }
}

if (process.argv[1] === script) console.log(JSON.stringify(await time(...process.argv.slice(2))));
