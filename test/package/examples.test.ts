// The programs in docs/examples. Each asserts its own results. The two .mjs ones run under `npm run test:engines`.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { complex, Matrix, matrix } from 'conformable';
import { writeMatrixMarket, writeNpy } from 'conformable/io';
import { SparseMatrix } from 'conformable/sparse';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { errorsIn, root, scratchProject, userOptions } from './consumer.js';

const write = scratchProject();
const folder = join(root, 'docs/examples');
const sources = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
const names = readdirSync(folder).filter((name) => name.endsWith('.ts'));
const program = ts.createProgram(
  sources.map((name) => join(folder, name)),
  userOptions,
);

function run(name, ...args) {
  const { outputFiles } = buildSync({
    entryPoints: [join(folder, name)],
    ...{ bundle: true, packages: 'external', platform: 'node', format: 'esm', tsconfigRaw: {}, write: false },
  });
  return spawnSync(process.execPath, [write(`${name}.js`, outputFiles[0].text), ...args], { encoding: 'utf8' });
}

const isCast = (node) =>
  ts.isAssertionExpression(node) || ts.isNonNullExpression(node) || node.kind === ts.SyntaxKind.AnyKeyword;
const hasCast = (node) => isCast(node) || (ts.forEachChild(node, hasCast) ?? false);

it.each(sources)('%s compiles with no cast', (name) => {
  expect(errorsIn(program, join(folder, name))).toEqual([]);
  expect(hasCast(program.getSourceFile(join(folder, name)))).toBe(false);
});

it.each(names)('%s runs', (name) => {
  expect(run(name)).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/\d/) });
});

/** A steel cantilever of 6 mm by 0.1 mm by 0.1 mm in two elements, in SI units. Its damping is `loss` times K. */
function steelBeam(loss) {
  const [length, rigidity, density] = [3e-3, 2e11 * (1e-16 / 12), 7850 * 1e-8];
  const assembled = (factor, element) => {
    const whole = Matrix.zeros(6, 6);
    const entry = (i, j) => factor * element[4 * i + j] * length ** ((i % 2) + (j % 2));
    for (const at of [0, 2]) whole.viewMut(at, at, 4, 4).addMut(Matrix.fromFn(4, 4, entry));
    return whole.view(2, 2, 4, 4);
  };
  const k = assembled(rigidity / length ** 3, [12, 6, -12, 6, 6, 4, -6, 2, -12, -6, 12, -6, 6, 2, -6, 4]);
  const m = assembled((density * length) / 420, [156, 22, 54, -13, 22, 4, 13, -3, 54, 13, 156, -22, -13, -3, -22, 4]);
  return [k, k.scale(loss), m];
}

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

  const save = (matrices) => matrices.map((m, k) => write(`${k}.mtx`, writeMatrixMarket(m)));
  const tableIn = (stdout) => stdout.match(/^ +\d+ .*/gm).map((line) => line.trim().split(/ +/));

  it('finds four stable modes in a damped steel beam', () => {
    const { stdout } = run('vibration.ts', ...save(steelBeam(7e-8)));
    expect(stdout).toMatch(/eigenvalues: 8 finite, 0 infinite\nmodes: 4 stable, 0 neutral, 0 unstable\n/);
    const table = tableIn(stdout);
    // Beam theory gives 2265 Hz for the first mode, and damping in proportion to K gives a ratio of loss·ω/2.
    expect(table[0][1] / 2265).toBeCloseTo(1, 2);
    for (const [, hertz, , ratio] of table) expect(ratio / (7e-8 * Math.PI * hertz)).toBeCloseTo(1, 3);
  });

  it.each([
    ['no damping', () => steelBeam(0), '0 stable, 4 neutral, 0 unstable'],
    ['negative damping', () => steelBeam(-7e-8), '0 stable, 0 neutral, 4 unstable'],
    ['critical damping', () => [1, 2, 1].map((x) => matrix([[x]])), '2 stable, 0 neutral, 0 unstable'],
    [
      'a rigid-body motion',
      () => [...[7, 0.1].map((x) => Matrix.fromFn(2, 2, (i, j) => (i === j ? x : -x))), Matrix.identity(2).scale(3)],
      '1 stable, [12] neutral, 0 unstable',
    ],
  ])('judges a structure with %s', (_, structure, counts) => {
    expect(run('vibration.ts', ...save(structure())).stdout).toMatch(new RegExp(`modes: ${counts}`));
  });

  it('reads gzipped and NumPy files alike', () => {
    const [k, c, m] = steelBeam(7e-8);
    const packed = [write('k.mtx.gz', gzipSync(writeMatrixMarket(k))), write('c.npy', writeNpy(c))];
    const { stdout } = run('vibration.ts', ...packed, write('m.npy.gz', gzipSync(writeNpy(m))));
    expect(tableIn(stdout)).toEqual(tableIn(run('vibration.ts', ...save([k, c, m])).stdout));
  });

  /** A string of 4,000 unit masses, whose mode k has ω = 2000·sin(π·k / 8002). */
  const string = [{ '-1': -1e6, 0: 2e6, 1: -1e6 }, { 0: 0.1 }, { 0: 1 }].map((diagonals, k) =>
    write(`string-${k}.mtx`, writeMatrixMarket(SparseMatrix.fromDiagonals(4000, diagonals), { symmetry: 'symmetric' })),
  );

  it.each([
    ['without', [string[0], string[2]]],
    ['with', string],
  ])('finds the lowest modes of a large structure %s damping', (_, paths) => {
    const { stdout } = run('vibration.ts', '--modes', '10', ...paths);
    const table = tableIn(stdout);
    expect(table).toHaveLength(10);
    for (const [k, hertz] of table) expect((Math.PI * hertz) / Math.sin((Math.PI * k) / 8002)).toBeCloseTo(1000, 2);
    expect(Number(/worst residual: (.*)/.exec(stdout)[1])).toBeLessThan(1e-12);
  });

  it('gives the lowest modes that the dense route does, and no more than there are', () => {
    const paths = save(steelBeam(7e-8));
    const [dense, sparse] = [[], ['--modes', '3']].map((option) =>
      tableIn(run('vibration.ts', ...option, ...paths).stdout),
    );
    expect(sparse.map((row) => row.slice(0, 4))).toEqual(dense.slice(0, 3).map((row) => row.slice(0, 4)));
    expect(run('vibration.ts', '--modes', '9').stdout).toMatch(/3\.000000e\+2\nthere are no more than these 3\n/);
  });

  /** The files of a chain of 300 unit masses, with this damping times K. `ends` is 1 if they are free and 2 if fixed. */
  function chain(ends, loss, shift = 0) {
    const main = Array.from({ length: 300 }, (_, k) => (k % 299 === 0 ? ends : 2) - shift);
    const k = SparseMatrix.fromDiagonals(300, { '-1': -1, 0: main, 1: -1 });
    const terms = [k, ...(loss ? [k.scale(loss)] : []), SparseMatrix.identity(300)];
    return terms.map((m, index) => write(`chain-${index}.mtx`, writeMatrixMarket(m)));
  }

  it('gives the modes below a cluster of overdamped roots, and says why there are no more', () => {
    // Mode k has ω = 0.0104·k, and the cluster is at −1/15.
    const { stdout } = run('vibration.ts', '--modes', '10', ...chain(2, 15));
    expect(tableIn(stdout)).toHaveLength(6);
    expect(stdout).toContain('roots too close to tell apart');
  });

  it('tells rigid-body and unstable modes from vibrations', () => {
    const damped = run('vibration.ts', '--modes', '3', ...chain(1, 0.1)).stdout;
    expect(damped).toContain('not listed: 2 roots');
    expect(tableIn(damped).map(([k, hertz]) => Math.round((600 * hertz) / k))).toEqual([1, 1, 1]);
    expect(run('vibration.ts', '--modes', '3', ...chain(1, 0)).stdout).toMatch(/ 1 +rigid or noise.*\n +2 +1\.66/);
    expect(run('vibration.ts', '--modes', '3', ...chain(1, 0, 1e-5)).stdout).toMatch(/ 1 +unstable/);
  });

  it('says what it is solving before a long dense problem, and gives the same report on threads', () => {
    const paths = [complex(2, 1), complex(1, 0)].map((x, k) =>
      write(`long-${k}.mtx`, writeMatrixMarket(SparseMatrix.fromDiagonals(500, { 0: x }, 'c128'))),
    );
    const [alone, shared] = [[], ['--threads', '2']].map((option) => run('vibration.ts', ...option, ...paths));
    expect(shared).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^finding all 500 eigenvalues of a 500×500/),
    });
    expect(shared.stdout.replace(/time.*/, '')).toBe(alone.stdout.replace(/time.*/, ''));
  });

  it('explains itself on --help', () => {
    expect(run('vibration.ts', '--help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/K.mtx C.mtx M/) });
  });

  it.each([
    ['a missing file', ['absent.mtx', real], /^absent\.mtx: ENOENT/],
    ['a malformed file', [real, file('bad.mtx', 'real', '2 2', [1, 'x', 3, 4])], /bad\.mtx: .*line 4/],
    ['sizes that differ', [real, file('one.mtx', 'real', '1 1', [1])], /2×2 and 1×1 differ/],
    ['a matrix that is not square', [file('wide.mtx', 'real', '1 2', [1, 2]), real], /wide\.mtx: 1×2 is not square/],
    ['NaN', [real, real, write('nan.npy', writeNpy(Matrix.fromElement(2, 2, NaN)))], /nan\.npy: .*NaN/],
    ['a cut archive', [real, write('cut.mtx.gz', gzipSync('%%').subarray(0, 11))], /cut\.mtx\.gz: unexpected end/],
    ['an unknown option', ['--fast'], /^Unknown option '--fast'/],
    ['a problem too large for the dense route', string, /4000×4000 is too large .* use --modes/],
    ['a number of modes that is not one', ['--modes', real, real], /^--modes needs a whole number/],
    ['a number of threads that is not one', ['--threads', '0'], /^--threads needs a whole number/],
    ['one file', [real], /^usage/],
  ])('refuses %s in one line', (_, args, message) => {
    const { status, stdout, stderr } = run('vibration.ts', ...args);
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr.trimEnd().split('\n')).toEqual([expect.stringMatching(message)]);
  });
});
