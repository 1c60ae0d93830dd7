// Bundles the playground apart from the rest of the site, so that no other page loads any of it.
import { join } from 'node:path';
import { build } from 'esbuild';
import { examples, importable } from './examples.mjs';
import { filesIn, read, root } from './repository.mjs';

const ASSERT = 'docs/site/playground/assert.ts';

/** Monaco would print a link as it is written, and put the fence of an example on the line of its tag. */
const forHovers = (text) =>
  text.replace(/\{@link (\w[\w.]*)\}/g, '`$1`').replace(/@example$/gm, '@example For instance:');

/** The files that the editor's compiler sees. */
const files = Object.fromEntries([
  ...['package.json', ...filesIn('dist', /\.d\.c?ts$/)].map((file) => [
    `node_modules/conformable/${file}`,
    forHovers(read(file)),
  ]),
  ['node_modules/fast-check/index.d.ts', read('node_modules/fast-check/lib/fast-check.d.ts')],
  ['assert.ts', read(ASSERT)],
]);

const programs = [
  { title: 'A shape error to mend', code: read('docs/site/playground/first-program.ts') },
  ...examples.filter(({ runsInBrowser }) => runsInBrowser).map(({ title, code }) => ({ title, code })),
];

/** The file of each module that a program may import. */
const modules = Object.fromEntries(importable.map((name) => [name, name.replace(/\W/g, '-')]));

export async function bundlePlayground(outdir) {
  const shared = { outdir, bundle: true, format: 'esm', target: 'es2022', logLevel: 'warning' };
  await build({
    ...shared,
    absWorkingDir: join(root, 'docs/site'),
    entryPoints: {
      editor: './playground/editor.mjs',
      runner: './playground/runner.mjs',
      'editor.worker': 'monaco-editor/editor/editor.worker.js',
      'ts.worker': 'monaco-editor/languages/features/typescript/ts.worker.js',
    },
    define: { FILES: JSON.stringify(files), PROGRAMS: JSON.stringify(programs), MODULES: JSON.stringify(modules) },
    loader: { '.ttf': 'file' },
    minify: true,
  });
  // The modules share chunks, so that there is one Matrix class. They are not minified, so that its name is printed.
  await build({
    ...shared,
    absWorkingDir: root,
    entryPoints: importable.map((name) => ({ in: name.startsWith('node:') ? ASSERT : name, out: modules[name] })),
    splitting: true,
    minifyWhitespace: true,
    ignoreAnnotations: true,
  });
}
