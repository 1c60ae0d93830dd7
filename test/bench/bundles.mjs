// What each import adds to a user's bundle, after esbuild's minifier and gzip.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const resolveDir = fileURLToPath(new URL('../../dist', import.meta.url));

const IMPORTS = {
  '`Complex`': "export { Complex } from './index.js';",
  '`matrix`': "export { matrix } from './index.js';",
  '`matrix` and `calc`': "export { matrix } from './index.js'; export { calc } from './formula.js';",
  'The whole root entry': "export * from './index.js';",
};

export function* bundles() {
  yield ['Import', 'Minified and gzipped'];
  for (const [name, contents] of Object.entries(IMPORTS)) {
    const options = {
      stdin: { contents, resolveDir },
      bundle: true,
      minify: true,
      format: 'esm',
      write: false,
      logLevel: 'error',
    };
    yield [name, `${(gzipSync(buildSync(options).outputFiles[0].text).length / 1000).toFixed(1)} kB`];
  }
}
