// Compiles each AssemblyScript module in this folder and embeds it in a TypeScript file under ../generated.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';

const here = new URL('./', import.meta.url);
const generated = new URL('../generated/', import.meta.url);
const flags = '-O3 --noAssert --runtime stub --enable simd --importMemory --noExportMemory --outFile binary'.split(' ');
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

rmSync(generated, { recursive: true, force: true });
mkdirSync(generated);
for (const file of modules) {
  // One character a byte: unlike base64 it keeps repeated code aligned, so gzip finds the repeats.
  const text = JSON.stringify(String.fromCharCode(...(await compile(file))));
  writeFileSync(new URL(file, generated), `// Built from ../simd/${file}.\nexport const binary: string = ${text};\n`);
}
