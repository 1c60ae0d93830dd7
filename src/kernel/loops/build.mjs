// Copies the loops into ../generated, once for each kind of array. index.ts says why.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';

const generated = new URL('../generated/', import.meta.url);
const files = ['entrywise', 'reductions'];
let [imports, exports] = ['', ''];

mkdirSync(generated, { recursive: true });
for (const kind of ['doubles', 'singles', 'mixed']) {
  for (const file of files) {
    copyFileSync(new URL(`${file}.ts`, import.meta.url), new URL(`${file}-${kind}.ts`, generated));
    imports += `import { ${file} as ${file}_${kind} } from './${file}-${kind}.js';\n`;
  }
  exports += `export const ${kind} = { ${files.map((file) => `${file}: ${file}_${kind}`).join(', ')} };\n`;
}
writeFileSync(new URL('loops.ts', generated), `// Built from ../loops.\n${imports}${exports}`);
