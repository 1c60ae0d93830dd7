// Reads matrices as they are published. The first bytes of a file, and not its name, say what it is.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readNpy, readSparseMatrixMarket } from 'conformable/io';
import { SparseMatrix } from 'conformable/sparse';

type WideSparse = SparseMatrix<'f64'> | SparseMatrix<'c128'>;

/** More than any problem that this could solve, and little enough to stop a file that unpacks without end. */
const MAX_BYTES = 2 ** 30;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function parse(bytes: Buffer): WideSparse {
  if (bytes.toString('latin1', 0, 6) !== '\x93NUMPY') return readSparseMatrixMarket(bytes);
  const m = readNpy(bytes);
  if (m.dtype === 'c64' || m.dtype === 'c128') return SparseMatrix.fromDense(m.cast('c128'));
  return SparseMatrix.fromDense(m.cast('f64'));
}

function read(path: string): WideSparse {
  // npm runs scripts from the package's folder, and names the caller's in INIT_CWD.
  const bytes = readFileSync(resolve(process.env.INIT_CWD ?? '.', path));
  const isGzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  const m = parse(isGzipped ? gunzipSync(bytes, { maxOutputLength: MAX_BYTES }) : bytes);
  if (m.nrows !== m.ncols) throw new Error(`${m.nrows}×${m.ncols} is not square`);
  if (!m.toCompressed().values.every(Number.isFinite)) throw new Error('the matrix holds NaN or Infinity');
  return m;
}

/** Finite square matrices of one size, in double precision. They are sparse, so any size fits. An error names the file at fault. */
export function readSquareMatrices(paths: string[]): WideSparse[] {
  let size: number | undefined;
  return paths.map((path) => {
    try {
      const m = read(path);
      size ??= m.nrows;
      if (m.nrows !== size) throw new Error(`${size}×${size} and ${m.nrows}×${m.ncols} differ`);
      return m;
    } catch (cause) {
      throw new Error(`${path}: ${messageOf(cause)}`, { cause });
    }
  });
}
