import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}index.ts`, import.meta.url));

export default defineConfig({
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
    exclude: ['**/node_modules/**'],
    setupFiles: ['test/support/setup.ts'],
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
