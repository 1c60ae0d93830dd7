// Prints Markdown tables of our times beside the peers'. A ratio is the peer's time over ours.
// Usage: npm run bench -- [TABLE ...] [--only TEXT] [--rounds 3] [--quick]
// With no table named, it prints all but `general` and `growth`.
import { parseArgs } from 'node:util';
import { printCalls } from './calls.mjs';
import { printEquations } from './equations.mjs';
import { printFiles } from './files.mjs';
import { printFormulas } from './formula.mjs';
import { printGeometry } from './geometry.mjs';
import { printGrowth } from './growth.mjs';
import { printLarge } from './large.mjs';
import { printLdl } from './ldl.mjs';
import { printPrograms } from './programs.mjs';
import { printMachine } from './report.mjs';
import { printSparse } from './sparse.mjs';
import { general, headline } from './workloads.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string', default: '' },
    rounds: { type: 'string', default: '3' },
    quick: { type: 'boolean' },
  },
});
const options = { only: values.only, rounds: Number(values.rounds) };

const usual = {
  programs: () => printPrograms(options),
  calls: () => printCalls(headline, values.quick ? [] : ['conformable js', 'ml-matrix', 'mathjs'], options),
  large: () => printLarge(options),
  sparse: printSparse,
  geometry: () => printGeometry(options.rounds),
  formulas: () => printFormulas(options),
  equations: printEquations,
  ldl: printLdl,
  files: printFiles,
};
const tables = { ...usual, general: () => printCalls(general, [], options), growth: printGrowth };

const unknown = positionals.find((name) => !Object.hasOwn(tables, name));
if (unknown) throw new Error(`there is no table '${unknown}': choose from ${Object.keys(tables).join(', ')}`);
printMachine();
for (const name of positionals.length > 0 ? positionals : Object.keys(usual)) await tables[name]();
