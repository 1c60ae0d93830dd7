// These read the built package, as a user's bundler does.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { build as buildWithVite } from 'vite';
import { describe, expect, it } from 'vitest';

const here = fileURLToPath(new URL('.', import.meta.url));

const BUNDLERS = {
  async esbuild(contents) {
    const options = { stdin: { contents, resolveDir: here }, bundle: true, minify: true, format: 'esm', write: false };
    return (await build({ ...options, logLevel: 'error' })).outputFiles[0].text;
  },
  async Vite(contents) {
    const input = `${here}entry.js`;
    const { output } = await buildWithVite({
      configFile: false,
      logLevel: 'error',
      plugins: [
        {
          name: 'entry',
          resolveId: (id) => (id === input ? id : null),
          load: (id) => (id === input ? contents : null),
        },
      ],
      build: { write: false, rolldownOptions: { input, preserveEntrySignatures: 'strict' } },
    });
    return output[0].code;
  },
};

describe.each(Object.keys(BUNDLERS))('with %s', (name) => {
  const bundled = (exports, entry = 'conformable') => BUNDLERS[name](`export ${exports} from '${entry}';`);
  const loaded = async (...args) =>
    import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(await bundled(...args))}`);

  it.each([
    ['{ Complex }', 5000],
    ['{ matrix }', 43_000],
    ['*', 104_000],
  ])('export %s is at most %i bytes, minified and gzipped', async (exports, ceiling) => {
    const { length } = gzipSync(await bundled(exports));
    console.log(`${name}, export ${exports}: ${length} bytes`);
    expect(length).toBeLessThanOrEqual(ceiling);
  });

  it('drops the rotations and poses from a bundle that imports `svd`', async () => {
    expect(await bundled('{ matrix, svd }')).not.toMatch(/Rotation3|Isometry2/);
  });

  it('carries no worker and no module for shared memory without `conformable/threads`', async () => {
    // These are a worker's sleep, and the bytes of an import of shared memory.
    const marks = [/Atomics\.wait/, /6d656d6f7279020300/];
    const [root, threads] = [await bundled('*'), await bundled('*', 'conformable/threads')];
    expect(marks.map((mark) => [mark.test(root), mark.test(threads)])).toEqual(marks.map(() => [false, true]));
  });

  it('keeps every method in a bundle that imports only `matrix`', async () => {
    const { matrix } = await loaded('{ matrix }');
    const inverse = matrix([[2]]).inverse();
    expect(inverse.kronecker(matrix([[4, 6]])).toArray()).toEqual([[2, 3]]);
  });

  it('keeps them in a bundle that imports only a reader', async () => {
    const { readMatrixMarket } = await loaded('{ readMatrixMarket }', 'conformable/io');
    const m = readMatrixMarket('%%MatrixMarket matrix array complex general\n1 1\n0 2\n');
    expect(m.inverse().get(0).im).toBe(-0.5);
  });
});
