import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}index.ts`, import.meta.url));

/** `npm run test:quick` leaves out the tests that need a build or run the compiler, and the slowest others. */
const SLOW = [
  'test/{package,threads,types}/**',
  'test/axes/labels.test.ts',
  'test/formula/agreement.test.ts',
  'test/kernel/{long-products,product,tape}.test.ts',
  'test/io/chunks.test.ts',
  'test/linalg/{blocked,checks,nonsymmetric}.test.ts',
  'test/linalg/{direct/judged,spectral/hard-bands}.test.ts',
  'test/sparse/{factorizations,fallbacks,partial}.test.ts',
];

export default defineConfig(({ mode }) => ({
  resolve: {
    alias: {
      'conformable/formula': source('formula/'),
      'conformable/sparse': source('sparse/'),
      'conformable/io': source('io/'),
      'conformable/threads': source('threads/'),
      'conformable/testing': source('testing/'),
      'conformable/arbitraries': source('testing/arbitraries/'),
      conformable: source(''),
    },
  },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', ...(mode === 'quick' ? SLOW : [])],
    setupFiles: ['test/support/setup.ts'],
    isolate: false,
    // By default vitest leaves one core free, which is half of a small machine.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
