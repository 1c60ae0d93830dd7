// Copies the loops into kernel/generated, once for each kind of array. index.ts says why. Each copy is in a scope of its
// own, where a minifier gives it the same names as the others, so that it compresses to almost nothing.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const generated = new URL('../../generated/', import.meta.url);
const IMPORT = /^import .*\n/gm;

mkdirSync(generated, { recursive: true });
for (const name of ['entrywise', 'reductions']) {
  const source = readFileSync(new URL(`${name}.ts`, import.meta.url), 'utf8');
  const imports = source.match(IMPORT).join('').replace("'./", "'../machine/loops/").replace("'../../../", "'../../");
  const body = source.replace(IMPORT, '').replace(`export const ${name} =`, 'return');
  const copies = ['plain', 'doubles', 'singles', 'mixed'].map(
    (kind) => `export const ${kind} = /* @__PURE__ */ (() => {\n${body}})();\n`,
  );
  writeFileSync(new URL(`${name}.ts`, generated), `// Built from machine/loops.\n${imports}${copies.join('')}`);
}
