// Holds the compiler's work on a file of chained calls to a budget. Counts belong to one version: tsd brings 5.9.
// Usage, after a build: node test/package/type-cost.mjs FILE.ts
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const BUDGET = 300_000;

const ts = createRequire(import.meta.resolve('tsd'))('@tsd/typescript');
const program = ts.createProgram([process.argv[2]], {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
  paths: { conformable: [fileURLToPath(new URL('../../dist/index.d.ts', import.meta.url))] },
});
const errors = program.getSemanticDiagnostics();
const count = program.getInstantiationCount();

for (const { messageText } of errors) console.log(ts.flattenDiagnosticMessageText(messageText, '\n'));
console.log(`type cost: ${count} instantiations on TypeScript ${ts.version}, of a budget of ${BUDGET}`);
process.exitCode = errors.length > 0 || count > BUDGET ? 1 : 0;
