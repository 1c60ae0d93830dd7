// The programs in docs/examples. Each asserts its own results. The two .mjs ones run under `npm run test:engines`.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { errorsIn, root, scratchProject, userOptions } from './consumer.js';

const write = scratchProject();
const folder = join(root, 'docs/examples');
const names = readdirSync(folder).filter((name) => name.endsWith('.ts'));
const program = ts.createProgram(
  names.map((name) => join(folder, name)),
  userOptions,
);

function run(name, ...args) {
  const source = readFileSync(join(folder, name), 'utf8');
  const { outputText } = ts.transpileModule(source, { compilerOptions: { target: 'es2022', module: 'es2022' } });
  return spawnSync(process.execPath, [write(`${name}.js`, outputText), ...args], { encoding: 'utf8' });
}

const isCast = (node) =>
  ts.isAssertionExpression(node) || ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.AnyKeyword;
const hasCast = (node) => isCast(node) || (ts.forEachChild(node, hasCast) ?? false);

describe.each(names)('%s', (name) => {
  it('compiles with no cast', () => {
    expect(errorsIn(program, join(folder, name))).toEqual([]);
    expect(hasCast(program.getSourceFile(join(folder, name)))).toBe(false);
  });

  it('runs', () => {
    expect(run(name)).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/\d/) });
  });
});

describe('npm start', () => {
  const file = (name, field, size, entries) =>
    write(name, `%%MatrixMarket matrix array ${field} general\n${size}\n${entries.join('\n')}\n`);
  const real = file('real.mtx', 'real', '2 2', [2, -1, -1, 1]);

  it('finds the massless joint of the built-in structure', () => {
    const { stdout } = run('vibration.ts');
    expect(stdout).toMatch(/^size: 4×4\neigenvalues: 3 finite, 1 infinite\n.*3\.000000e\+2\n.*back end: simd\ntime: /s);
    expect(Number(/worst residual: (.*)/.exec(stdout)[1])).toBeLessThan(1e-15);
  });

  it('takes two files, real or complex', () => {
    const complex = file('complex.mtx', 'complex', '2 2', ['0 1', '0 0', '0 0', '0 0']);
    expect(run('vibration.ts', real, complex).stdout).toMatch(
      /1 finite, 1 infinite\n {2}-?0\.000000e\+0-1\.000000e\+0i\n/,
    );
  });

  it.each([
    ['a missing file', ['absent.mtx', real], /^absent\.mtx: ENOENT/],
    ['a malformed file', [real, file('bad.mtx', 'real', '2 2', [1, 'x', 3, 4])], /bad\.mtx: .*line 4/],
    ['sizes that differ', [real, file('one.mtx', 'real', '1 1', [1])], /2×2 and 1×1 differ/],
    ['one file', [real], /^usage/],
  ])('refuses %s in one line', (_, args, message) => {
    const { status, stdout, stderr } = run('vibration.ts', ...args);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
  });
});
