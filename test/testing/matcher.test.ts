import { complex, Matrix, matrix } from 'conformable';
import { assertMatrixEq, toEqualMatrix } from 'conformable/testing';
import { buildSync } from 'esbuild';
import { expect as jestExpect } from 'expect';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { compileFunction } from 'node:vm';
import { describe, expect, it } from 'vitest';

jestExpect.extend({ toEqualMatrix });

const a = Matrix.fromFn(2, 2, (i, j) => 2 * i + j);
const near = Matrix.fromFn(2, 2, (i, j) => a.get(i, j) + i * j * 0.5);

describe.each([
  ['vitest', expect],
  ['jest', jestExpect],
])('in %s', (_, runnerExpect) => {
  it('passes and fails by the comparator', () => {
    runnerExpect(a).toEqualMatrix(near, { comp: 'abs', tol: 0.5 });
    expect(() => runnerExpect(a).toEqualMatrix(near)).toThrow('(1, 1): x = 3, y = 3.5. Absolute error: 0.5.');
  });

  it('can be negated', () => {
    runnerExpect(a).not.toEqualMatrix(near);
    expect(() => runnerExpect(a).not.toEqualMatrix(a)).toThrow('the matrices match, and should not');
  });

  it('treats another shape as a mismatch', () => {
    runnerExpect(a).not.toEqualMatrix(Matrix.zeros(2, 3));
    expect(() => runnerExpect(a).toEqualMatrix(Matrix.zeros(2, 3))).toThrow('toEqualMatrix: 2×2 and 2×3 differ');
  });

  it('does not let negation hide misuse', () => {
    expect(() => runnerExpect(undefined).not.toEqualMatrix(a)).toThrow('expected a matrix, got undefined');
    expect(() => runnerExpect(a).not.toEqualMatrix(near.cast('f32'))).toThrow('f64 and f32 do not mix');
    expect(() => runnerExpect(a).not.toEqualMatrix(Matrix.zeros(1, 1), { comp: 'abs' })).toThrow(TypeError);
  });

  it('as an asymmetric matcher, says no to what it cannot compare', () => {
    const sent = a.clone();
    structuredClone(sent.asSlice(), { transfer: [sent.asSlice().buffer] });
    const others = ['label', null, undefined, a.toArray(), a.cast('f32'), a.cast('i32'), sent];
    const matcher = runnerExpect.toEqualMatrix(a, { comp: 'float' });
    runnerExpect(others).not.toContainEqual(matcher);
    runnerExpect([...others, a]).toContainEqual(matcher);
    runnerExpect({ a: 'label' }).toEqual({ a: runnerExpect.not.toEqualMatrix(a) });
    expect(() => runnerExpect(['label']).toContainEqual(runnerExpect.toEqualMatrix(1))).toThrow('expected a matrix');
  });

  it('works inside other matchers and on promises', async () => {
    runnerExpect({ a }).toEqual({ a: runnerExpect.toEqualMatrix(near, { comp: 'norm', tol: 0.2 }) });
    await runnerExpect(Promise.resolve(a)).resolves.toEqualMatrix(a);
  });
});

it('compares views by their own entries', () => {
  const whole = Matrix.fromFn(5, 6, complex, 'c64');
  const view = whole.view(1, 2, 2, 2, [2, 3]);
  expect(view).toEqualMatrix(Matrix.fromFn(2, 2, (i, j) => complex(1 + 2 * i, 2 + 3 * j), 'c64'));
  expect(() => assertMatrixEq(whole.row(1), whole.row(4))).toThrow('(0, 5): x = 1+5i, y = 4+5i.');
});

describe('bundled', () => {
  const bundle = (path) =>
    buildSync({
      entryPoints: [fileURLToPath(new URL(`../../src/${path}`, import.meta.url))],
      bundle: true,
      minify: true,
      format: 'cjs',
      write: false,
      metafile: true,
    });

  it('takes matrices from another copy of the package', () => {
    const module = { exports: {} };
    compileFunction(bundle('index.ts').outputFiles[0].text, ['module'])(module);
    const other = module.exports;
    expect(other.Matrix).not.toBe(Matrix);
    const foreign = other.matrix([[other.complex(1, 2), 3]]);
    expect(foreign).toEqualMatrix(matrix([[complex(1, 2), 3]]));
    expect(matrix([[1, 3]])).not.toEqualMatrix(foreign);
    expect(inspect(foreign.get(0, 0))).toBe('Complex { re: 1, im: 2 }');
  });

  it('needs neither fast-check nor a test runner', () => {
    const inputs = Object.keys(bundle('testing/index.ts').metafile.inputs);
    expect(inputs.filter((path) => path.includes('node_modules'))).toEqual([]);
  });
});
