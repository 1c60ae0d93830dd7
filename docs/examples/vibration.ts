// The vibration modes of a structure with stiffness K, damping C and mass M. A joint with no mass makes M singular, so M
// cannot be inverted; the QZ algorithm reports that joint as an infinite eigenvalue.
import { parseArgs } from 'node:util';
import { Matrix, matrix, vector } from 'conformable';
import type { DMatrix, FloatType } from 'conformable';
import { reportDampedModes } from './vibration/damped.js';
import { messageOf, readSquareMatrices } from './vibration/files.js';
import { reportPencil } from './vibration/pencil.js';

const HELP = `usage: npm start -- [K [C] M]

  npm start                         three masses and a massless joint, on a chain of springs
  npm start -- K.mtx M.mtx          the eigenvalues of K·v = λ·M·v, for any pencil; in a structure λ is ω²
  npm start -- K.mtx C.mtx M.mtx    the damped modes of (K + λ·C + λ²·M)·v = 0, with frequency and damping ratio

Each file is Matrix Market (.mtx) or NumPy (.npy), real or complex, and may be gzipped (.mtx.gz).
Any consistent units will do. Frequencies are in hertz if time is in seconds.`;

function report<T extends FloatType>([k, second, third]: DMatrix<T>[]): void {
  if (third) reportDampedModes(k, second, third);
  else reportPencil(k, second);
}

function main(): void {
  const { values, positionals: paths } = parseArgs({
    options: { help: { type: 'boolean', short: 'h' } },
    allowPositionals: true,
  });
  if (values.help) return console.log(HELP);
  if (paths.length === 2 || paths.length === 3) {
    const matrices = readSquareMatrices(paths);
    const reals = matrices.filter((m) => m.dtype === 'f64');
    return reals.length === matrices.length ? report(reals) : report(matrices.map((m) => m.toComplex()));
  }
  if (paths.length > 0) throw new Error('usage: npm start -- K.mtx [C.mtx] M.mtx, or --help');
  // Springs of 400, 300, 200 and 100 N/m in a row from a wall. The second joint carries no mass.
  const stiffness = matrix([
    [700, -300, 0, 0],
    [-300, 500, -200, 0],
    [0, -200, 300, -100],
    [0, 0, -100, 100],
  ]);
  reportPencil(stiffness, Matrix.fromDiagonal(vector([2, 0, 1.5, 1])));
}

try {
  main();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
