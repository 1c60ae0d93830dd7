// These read the built package, as a user's bundler does.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

async function bundled(exports) {
  const { outputFiles } = await build({
    stdin: {
      contents: `export ${exports} from 'conformable';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0];
}

async function sizeOf(exports) {
  const { length } = gzipSync((await bundled(exports)).contents);
  console.log(`export ${exports}: ${length} bytes`);
  return length;
}

it.each([
  ['{ Complex }', 5000],
  ['{ matrix }', 43_000],
  ['*', 104_000],
])('export %s is at most %i bytes, minified and gzipped', async (exports, ceiling) => {
  expect(await sizeOf(exports)).toBeLessThanOrEqual(ceiling);
});

it('keeps every method in a bundle that imports only `matrix`', async () => {
  const { text } = await bundled('{ matrix }');
  const { matrix } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(text)}`);
  expect(
    matrix([[2]])
      .inverse()
      .kronecker(matrix([[4, 6]]))
      .toArray(),
  ).toEqual([[2, 3]]);
});
