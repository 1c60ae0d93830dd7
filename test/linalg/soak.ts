// Runs every check on many generated problems, and prints the worst ratio of each.
// Usage: npm run test:soak -- [--problems 100000] [--only svd,qr] [--first-seed 0]
// `npm run test:soak:blocks` takes the same options. It runs the source, with the block sizes of Schur and QZ lowered.
import { parseArgs } from 'node:util';
import { smallBlocks, withBlocking } from './support/blocks.js';
import { loadChecks, makeProblem, runCheck, THRESHOLD } from './support/problem.js';

const { values: options } = parseArgs({
  options: {
    problems: { type: 'string', default: '100000' },
    'small-blocks': { type: 'boolean' },
    only: { type: 'string' },
    'first-seed': { type: 'string', default: '0' },
  },
});

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, k) => from + k);
const [small, medium, large] = [range(0, 12), range(13, 70), [95, 96, 97, 127, 128, 129, 150, 255, 256, 257]];
// The moduli are prime, so that every kind and type meets every range of sizes.
const sizesFor = (seed) => (seed % 397 === 0 ? large : seed % 7 === 0 ? medium : small);

const checks = Object.entries(await loadChecks()).filter(([name]) => options.only?.split(',').includes(name) ?? true);
const each = Math.ceil(Number(options.problems) / checks.length);
const firstSeed = Number(options['first-seed']);
let failed = 0;

for (const [name, check] of checks) {
  let worst = { ratio: 0, text: '' };
  for (let seed = firstSeed; seed < firstSeed + each; seed++) {
    const problem = makeProblem(seed, sizesFor(seed));
    try {
      const ratios = withBlocking(options['small-blocks'] ? smallBlocks(seed) : {}, () => runCheck(check, problem));
      for (const [what, ratio] of ratios) {
        const text = `${what}, ${problem.label}`;
        if (ratio > worst.ratio) worst = { ratio, text };
        if (!(ratio <= THRESHOLD)) throw new Error(`ratio ${ratio} in ${text}`);
      }
    } catch (error) {
      failed++;
      console.log(`FAIL ${name}: ${error.message}`);
    }
  }
  console.log(`${name.padEnd(26)} ${worst.ratio.toFixed(2).padStart(6)}  ${worst.text}`);
}

console.log(`soak: ${each * checks.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || checks.length === 0 ? 1 : 0;
