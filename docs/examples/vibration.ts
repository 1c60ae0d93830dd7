// The vibration modes of a structure with stiffness K, damping C and mass M. A joint with no mass makes M singular, so M
// cannot be inverted; the QZ algorithm reports that joint as an infinite eigenvalue.
import { parseArgs } from 'node:util';
import { Matrix, matrix } from 'conformable';
import type { FloatType } from 'conformable';
import { SparseMatrix } from 'conformable/sparse';
import { startThreads } from 'conformable/threads';
import { reportDampedModes } from './vibration/damped.js';
import { messageOf, readSquareMatrices } from './vibration/files.js';
import { reportLowestModes } from './vibration/lowest.js';
import { reportPencil } from './vibration/pencil.js';

const HELP = `usage: npm start -- [--modes N] [--threads N] [K [C] M]

  npm start                         three masses and a massless joint, on a chain of springs
  npm start -- K.mtx M.mtx          the eigenvalues of K·v = λ·M·v, for any pencil; in a structure λ is ω²
  npm start -- K.mtx C.mtx M.mtx    the damped modes of (K + λ·C + λ²·M)·v = 0, with frequency and damping ratio
  npm start -- --modes 10 ...       only the lowest modes, by the sparse solvers, for a structure of any size
  npm start -- --threads 4 ...      share the work among four threads

Each file is Matrix Market (.mtx) or NumPy (.npy), real or complex, and may be gzipped (.mtx.gz).
Any consistent units will do. Frequencies are in hertz if time is in seconds.`;

/** This many eigenvalues take the dense solvers minutes and gigabytes, and twice as many take eight times as long. */
const MOST_DENSE_EIGENVALUES = 4096;
/** This many take seconds, or half as many if the entries are complex. */
const SLOW_EIGENVALUES = 1000;

function report<T extends FloatType>(matrices: SparseMatrix<T>[], modes: number | undefined): void {
  if (modes !== undefined) return reportLowestModes(matrices, modes);
  const { nrows, dtype } = matrices[0];
  const count = nrows * (matrices.length - 1);
  if (count > MOST_DENSE_EIGENVALUES) {
    throw new Error(`${nrows}×${nrows} is too large to find every mode; use --modes 10 for the lowest ten`);
  }
  if (count >= (dtype === 'f64' ? SLOW_EIGENVALUES : SLOW_EIGENVALUES / 2)) {
    console.error(`finding all ${count} eigenvalues of a ${nrows}×${nrows} problem by QZ; --modes 10 is far quicker`);
  }
  const [k, second, third] = matrices.map((m) => m.toDense());
  if (third) reportDampedModes(k, second, third);
  else reportPencil(k, second);
}

function wholeNumber(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new Error(`--${option} needs a whole number from 1 up, not '${text}'`);
}

async function main(): Promise<void> {
  const { values, positionals: paths } = parseArgs({
    options: { help: { type: 'boolean', short: 'h' }, modes: { type: 'string' }, threads: { type: 'string' } },
    allowPositionals: true,
  });
  if (values.help) return console.log(HELP);
  const modes = wholeNumber('modes', values.modes);
  await startThreads(wholeNumber('threads', values.threads) ?? 1);
  if (paths.length === 2 || paths.length === 3) {
    const matrices = readSquareMatrices(paths);
    const reals = matrices.filter((m) => m.dtype === 'f64');
    if (reals.length === matrices.length) return report(reals, modes);
    const complexes = matrices.map((m) => m.cast('c128'));
    return report(complexes, modes);
  }
  if (paths.length > 0) throw new Error('usage: npm start -- K.mtx [C.mtx] M.mtx, or --help');
  // Springs of 400, 300, 200 and 100 N/m in a row from a wall. The second joint carries no mass.
  const stiffness = matrix([
    [700, -300, 0, 0],
    [-300, 500, -200, 0],
    [0, -200, 300, -100],
    [0, 0, -100, 100],
  ]);
  const mass = Matrix.fromDiagonal([2, 0, 1.5, 1]);
  const structure = [stiffness, mass].map((m) => SparseMatrix.fromDense(m.toDynamic()));
  report(structure, modes);
}

try {
  await main();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
