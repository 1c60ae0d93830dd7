// Holds the compiler's work under ceilings: on the given file, and on sizes that are nested in generic code.
// Counts belong to one version. tsd brings 5.9; the second ceiling is set for 5.4 too, which can be given by its path.
// Usage, after a build: node test/package/type-cost.mjs FILE.ts [TYPESCRIPT_5.4]
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const [given, oldest] = process.argv.slice(2);
const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));
const require = createRequire(import.meta.resolve('tsd'));

function hold(what, compiler, file, ceiling) {
  const ts = require(compiler);
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
    paths: { conformable: [pathOf('../../dist/index.d.ts')], 'conformable/*': [pathOf('../../dist/*.d.ts')] },
  });
  const errors = program.getSemanticDiagnostics();
  const count = program.getInstantiationCount();
  for (const { messageText } of errors) console.log(ts.flattenDiagnosticMessageText(messageText, '\n'));
  console.log(`type cost of ${what}: ${count} instantiations on TypeScript ${ts.version}, of at most ${ceiling}`);
  if (errors.length > 0 || count > ceiling) process.exitCode = 1;
}

hold(given, '@tsd/typescript', given, 160_000);
hold('nested sizes', oldest ? resolve(oldest) : '@tsd/typescript', pathOf('nested-sizes.ts'), 50_000);
