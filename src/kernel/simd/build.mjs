// Compiles each AssemblyScript module in this folder and embeds the binaries in ../generated/binaries.ts.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const here = new URL('./', import.meta.url);
const generated = new URL('../generated/', import.meta.url);
const flags =
  '-O3 --converge --noAssert --runtime stub --enable simd --importMemory --noExportMemory --outFile binary'.split(' ');
/** Makes the commonest bytes printable, so that they need no escape. ../backend.ts undoes it. */
const BYTE_MASK = 47;
const modules = readdirSync(here).filter((file) => file.endsWith('.ts'));

async function compile(file) {
  let binary;
  const { error, stderr } = await asc.main([file, ...flags], {
    readFile: (name) => (modules.includes(name) ? readFileSync(new URL(name, here), 'utf8') : null),
    writeFile: (_, contents) => (binary = contents),
    listFiles: () => [],
  });
  if (error) throw new Error(`${file} does not compile:\n${stderr}`);
  return binary;
}

let source = '// Built from ../simd. Side by side, the binaries compress better than they would among the code.\n';
for (const file of modules) {
  // One character a byte: unlike base64 it keeps repeated code aligned, so gzip finds the repeats.
  const text = JSON.stringify(String.fromCharCode(...(await compile(file)).map((byte) => byte ^ BYTE_MASK)));
  source += `export const ${file.replace('.ts', 'Binary')}: string = ${text};\n`;
}
mkdirSync(generated, { recursive: true });
writeFileSync(new URL('binaries.ts', generated), source);
