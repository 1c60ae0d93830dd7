// Compiles each AssemblyScript module in this folder, and embeds the binaries in kernel/generated. A module can import
// only one kind of memory, so each is compiled again for the shared memory of threads.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const here = new URL('./', import.meta.url);
const generated = new URL('../../generated/', import.meta.url);
const flags =
  '-O3 --converge --noAssert --runtime stub --enable simd --importMemory --noExportMemory --outFile binary'.split(' ');
const sharedFlags = '--enable threads --sharedMemory --maximumMemory 65536'.split(' ');
const modules = readdirSync(here).filter((file) => file.endsWith('.ts'));

async function compile(file, moreFlags = []) {
  let binary;
  const { error, stderr } = await asc.main([file, ...flags, ...moreFlags], {
    readFile: (name) => (modules.includes(name) ? readFileSync(new URL(name, here), 'utf8') : null),
    writeFile: (_, contents) => (binary = contents),
    listFiles: () => [],
  });
  if (error) throw new Error(`${file} does not compile:\n${stderr}`);
  // Hexadecimal keeps the repeats that gzip looks for, which base64 hides.
  return Buffer.from(binary).toString('hex');
}

const header =
  '// WebAssembly modules, compiled from the AssemblyScript in src/kernel/machine/simd by build.mjs there.\n';
let plain = header;
let pairs = '';
for (const file of modules) {
  const name = file.replace('.ts', 'Binary');
  plain += `export const ${name}: string = '${await compile(file)}';\n`;
  pairs += `  [plain.${name}, '${await compile(file, sharedFlags)}'],\n`;
}
const shared = `${header}import * as plain from './binaries.js';
/** Each module, and the same module for shared memory. */
export const sharedBinaries: readonly (readonly [string, string])[] = [\n${pairs}];\n`;
mkdirSync(generated, { recursive: true });
writeFileSync(new URL('binaries.ts', generated), plain);
writeFileSync(new URL('shared-binaries.ts', generated), shared);
