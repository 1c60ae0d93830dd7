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

it('export { Complex } is at most 5,000 bytes, minified and gzipped', async () => {
  expect(await sizeOf('{ Complex }')).toBeLessThanOrEqual(5000);
});

// These two miss their budgets, as docs/performance.md says. Until they meet them, they must not grow.
it.each([
  ['{ matrix }', 36_000, 41_600],
  ['*', 80_000, 95_500],
])('export %s misses its budget of %i bytes, and stays within %i', async (exports, budget, ceiling) => {
  const size = await sizeOf(exports);
  expect(size).toBeLessThanOrEqual(ceiling);
  expect(size, 'the budget is met: hold the bundle to it').toBeGreaterThan(budget);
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
