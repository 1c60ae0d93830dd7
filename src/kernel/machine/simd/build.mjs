// Compiles each AssemblyScript module in this folder and embeds the binaries in kernel/generated/binaries.ts.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const here = new URL('./', import.meta.url);
const generated = new URL('../../generated/', import.meta.url);
const flags =
  '-O3 --converge --noAssert --runtime stub --enable simd --importMemory --noExportMemory --outFile binary'.split(' ');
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

let source =
  '// WebAssembly modules, compiled from the AssemblyScript in src/kernel/machine/simd by build.mjs there.\n';
for (const file of modules) {
  // Hexadecimal keeps the repeats that gzip looks for, which base64 hides.
  const text = Buffer.from(await compile(file)).toString('hex');
  source += `export const ${file.replace('.ts', 'Binary')}: string = '${text}';\n`;
}
mkdirSync(generated, { recursive: true });
writeFileSync(new URL('binaries.ts', generated), source);
