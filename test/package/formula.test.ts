// The built entry point, as a user's bundler and compiler see it.
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { errorsIn, root, scratchProject, userOptions } from './consumer.js';

const write = scratchProject();

function gzippedLength(contents) {
  const options = { stdin: { contents, resolveDir: root }, bundle: true, minify: true, format: 'esm', write: false };
  return gzipSync(buildSync(options).outputFiles[0].contents).length;
}

it('adds at most 4 kB to `matrix`, minified and gzipped', () => {
  const base = "export { matrix } from 'conformable';";
  const added = gzippedLength(`${base} export { calc } from 'conformable/formula';`) - gzippedLength(base);
  console.log(`calc: ${added} bytes more`);
  expect(added).toBeLessThanOrEqual(4000);
});

it('lets a library emit declarations for the types of formulas', () => {
  const path = write(
    'library.mts',
    `import type { Dim, FloatType, Matrix } from 'conformable';
    import { calc } from 'conformable/formula';
    export const grown = <T extends FloatType, N extends Dim>(A: Matrix<T, N, 3>) => calc("kron(A, A')", { A });
    export const unchecked = (text: string) => calc(text, {});
    export const library = { calc };`,
  );
  const program = ts.createProgram([path], { ...userOptions, noEmit: false, declaration: true });
  expect(errorsIn(program, path)).toEqual([]);
  expect(program.getDeclarationDiagnostics().map(({ messageText }) => messageText)).toEqual([]);
});
