// Bundles worker.ts into one script, and embeds it in kernel/generated/worker.ts.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const entryPoints = [fileURLToPath(new URL('worker.ts', import.meta.url))];
const [{ text }] = buildSync({
  entryPoints,
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
  write: false,
}).outputFiles;
writeFileSync(
  new URL('../../generated/worker.ts', import.meta.url),
  `// Built by machine/threads/build.mjs.\nexport const workerScript: string = ${JSON.stringify(text)};\n`,
);
