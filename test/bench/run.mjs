// Prints the tables of docs/performance.md. With --save it also writes them there, once all of them have run.
// Usage: npm run bench -- [TABLE ...] [--rounds 3] [--save | --only TEXT] [--slow-peers]
// With no table named, it runs those of the page, which are all but `general`.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { bundles } from './bundles.mjs';
import { calls } from './calls.mjs';
import { equations } from './equations.mjs';
import { files } from './files.mjs';
import { formulas } from './formula.mjs';
import { geometry } from './geometry.mjs';
import { growth, startup, wear } from './growth.mjs';
import { hasScipy, large } from './large.mjs';
import { checkSavable, saveParts } from './page.mjs';
import { programs } from './programs.mjs';
import { machineText, printTable } from './report.mjs';
import { sparse } from './sparse.mjs';
import { general, headline, thin } from './workloads.mjs';

const page = fileURLToPath(new URL('../../docs/performance.md', import.meta.url));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: 'string' },
    rounds: { type: 'string', default: '3' },
    save: { type: 'boolean' },
    'slow-peers': { type: 'boolean' },
  },
});
const options = { only: values.only ?? '', rounds: Number(values.rounds) };
if (!Number.isInteger(options.rounds) || options.rounds < 1) throw new Error('--rounds takes a whole number from 1 up');
const slowPeers = values['slow-peers'] ? ['conformable js', 'ml-matrix', 'mathjs'] : [];

/** Each gives its titles, and then its rows as they are measured. */
const onPage = {
  programs,
  calls: () => calls(headline, slowPeers, options),
  thin: () => calls(thin, [], options),
  large,
  sparse,
  geometry,
  formulas,
  equations,
  files,
  growth,
  wear,
  startup,
  bundles,
};
const tables = { ...onPage, general: () => calls(general, [], options) };

const names = positionals.length > 0 ? positionals : Object.keys(onPage);
const unknown = names.find((name) => !Object.hasOwn(tables, name));
if (unknown) throw new Error(`there is no table '${unknown}': choose from ${Object.keys(tables).join(', ')}`);

const parts = { machine: machineText() };
if (values.save) {
  const reshaping = ['only', 'slow-peers'].find((flag) => flag in values);
  if (reshaping) throw new Error(`--save cannot go with --${reshaping}, which changes the rows or columns of a table`);
  if (names.includes('large') && !hasScipy())
    throw new Error("--save needs a python3 with SciPy for the table 'large'");
  checkSavable(page, names, parts.machine);
}

console.log(parts.machine);
for (const name of names) parts[name] = await printTable(tables[name](options));
if (values.save) await saveParts(page, parts);
