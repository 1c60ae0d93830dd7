// Copies the loops into kernel/generated, once for each kind of array. index.ts says why.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const generated = new URL('../../generated/', import.meta.url);
const files = ['entrywise', 'reductions'];
let [imports, exports] = ['', ''];

mkdirSync(generated, { recursive: true });
for (const kind of ['doubles', 'singles', 'mixed']) {
  for (const file of files) {
    const source = readFileSync(new URL(`${file}.ts`, import.meta.url), 'utf8');
    writeFileSync(new URL(`${file}-${kind}.ts`, generated), source.replaceAll("from '", "from '../machine/loops/"));
    imports += `import { ${file} as ${file}_${kind} } from './${file}-${kind}.js';\n`;
  }
  exports += `export const ${kind} = { ${files.map((file) => `${file}: ${file}_${kind}`).join(', ')} };\n`;
}
writeFileSync(new URL('loops.ts', generated), `// Built from machine/loops.\n${imports}${exports}`);
