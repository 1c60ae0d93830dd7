import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const source = (path) => [fileURLToPath(new URL(`../../src/${path}`, import.meta.url))];

/** A strict user's settings, with the package resolved to its source. */
export const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: [],
  paths: {
    conformable: source('declarations.ts'),
    'conformable/threads': source('threads/index.ts'),
    'conformable/formula': source('formula/index.ts'),
    'conformable/sparse': source('sparse/declarations.ts'),
    'conformable/io': source('io/index.ts'),
    'conformable/testing': source('testing/index.ts'),
    'conformable/arbitraries': source('testing/arbitraries/index.ts'),
  },
};
