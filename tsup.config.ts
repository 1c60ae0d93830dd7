import { readdir, readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { build, defineConfig } from 'tsup';
import { workerScript } from './src/kernel/generated/worker.js';
import { mergeTopics } from './types/merge-topics.mjs';

const entryPoints = {
  index: 'src/index.ts',
  formula: 'src/formula/index.ts',
  sparse: 'src/sparse/index.ts',
  io: 'src/io/index.ts',
  threads: 'src/threads/index.ts',
  testing: 'src/testing/index.ts',
  arbitraries: 'src/testing/arbitraries/index.ts',
};
const typeEntryPoints = {
  ...entryPoints,
  index: 'src/declarations.ts',
  sparse: 'src/sparse/declarations.ts',
  internal: 'types/internal.ts',
};

/**
 * The ESM types forward to the CJS ones, so a program that loads both copies sees one declaration of Matrix.
 * `npm run build` then copies those of the arbitraries whole, because from ESM they must name fast-check's ESM classes.
 */
async function forwardDeclarations(): Promise<void> {
  for (const name of Object.keys(typeEntryPoints)) {
    await writeFile(`dist/${name}.d.ts`, `import './internal.js';\nexport * from './${name}.cjs';\n`);
  }
  await writeFile('dist/internal.js', 'export {};\n');
  await writeFile('dist/internal.cjs', "'use strict';\n");
}

async function buildDeclarations(): Promise<void> {
  await build({
    config: false,
    silent: true,
    entry: typeEntryPoints,
    format: 'cjs',
    // A user's declarations may have to name a rule, which the compiler can do only if it has loaded this entry.
    dts: {
      only: true,
      banner: "import './internal.cjs';",
      // `npm run typecheck` does the checking.
      compilerOptions: { ignoreDeprecations: '6.0', stripInternal: true, noCheck: true },
    },
  });
  for (const name of await readdir('dist')) {
    if (name.endsWith('.d.cts')) await writeFile(`dist/${name}`, mergeTopics(await readFile(`dist/${name}`, 'utf8')));
  }
  await forwardDeclarations();
}

/** The script of a worker, for a page that must serve it as a file. It exports nothing. */
async function writeWorker(): Promise<void> {
  for (const extension of ['js', 'cjs']) await writeFile(`dist/worker.${extension}`, workerScript);
  for (const extension of ['d.ts', 'd.cts']) await writeFile(`dist/worker.${extension}`, 'export {};\n');
}

/**
 * Makes every entry point import the root, so that all the code of the root lands in one chunk. Otherwise each part that
 * another entry point shares would be a file of its own, which is slower to load and hides its constants from terser.
 */
const oneRootChunk: Plugin = {
  name: 'one-root-chunk',
  setup(bundler) {
    const [root, ...others] = Object.values(entryPoints).map((path) => resolve(path));
    bundler.onResolve({ filter: /^root-entry$/ }, () => ({ path: root, sideEffects: true }));
    bundler.onLoad({ filter: /index\.ts$/ }, async ({ path }) =>
      others.includes(path)
        ? { contents: `import 'root-entry';\n${await readFile(path, 'utf8')}`, loader: 'ts' }
        : null,
    );
  },
};

export default defineConfig({
  // Each extra entry makes a chunk of its own. So a program that uses only Complex drops the Matrix chunk, and the
  // hexadecimal text of the binaries comes before all the code, where it compresses best.
  entry: { ...entryPoints, complex: 'src/complex/index.ts', binaries: 'src/kernel/generated/binaries.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  clean: true,
  // Without these two, each CJS entry point gets its own copy of the classes.
  splitting: true,
  treeshake: true,
  esbuildPlugins: [oneRootChunk],
  minifySyntax: true,
  // A user's bundler cannot inline the constants, since this build turns them into variables. So terser does it here.
  // The names, the layout and the functions stay, so that a stack trace can be read.
  minify: 'terser',
  terserOptions: {
    mangle: false,
    format: { beautify: true, indent_level: 2, preserve_annotations: true },
    compress: {
      inline: false,
      reduce_funcs: false,
      sequences: false,
      hoist_funs: true,
      keep_classnames: true,
      keep_fnames: true,
      ecma: 2020,
      passes: 2,
    },
  },
  async onSuccess() {
    await buildDeclarations();
    await writeWorker();
  },
});
