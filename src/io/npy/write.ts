import type { AnyMatrix } from '../../../types/aliases.js';
import type { AnySparseMatrix } from '../../../types/sparse/constructors.js';
import { checkNamedOptions, copyInto, owned, transposed, widthOf } from '../../matrix/index.js';
import { asDense } from '../../sparse/dense.js';
import { eitherOperand } from '../../sparse/stored.js';
import { checkChoice, type WrittenBytes } from '../input.js';
import { writeHeader } from './header.js';

const OP = 'writeNpy';
const CODES = { f64: 'f8', f32: 'f4', c128: 'c16', c64: 'c8', i32: 'i4' };
const ARRAYS = { f64: Float64Array, f32: Float32Array, c128: Float64Array, c64: Float32Array, i32: Int32Array };

/** How {@link writeNpy} lays out a file. */
export interface NpyOptions {
  /** `'F'`, the default, stores columns, as a matrix does. `'C'` stores rows, for readers that know no other order. */
  readonly order?: 'F' | 'C' | undefined;
}

/**
 * The bytes of a NumPy .npy file with two dimensions and the matrix's own entry type. Every value is kept exactly.
 * The format is dense, so a sparse matrix is written with all its zeros.
 *
 * @shapes R×C gives bytes
 * @example
 * ```ts
 * import { matrix } from 'conformable';
 * import { readNpy, writeNpy } from 'conformable/io';
 *
 * const bytes = writeNpy(matrix([[1, 2], [3, 4]]));
 * readNpy(bytes); // => [[1, 2], [3, 4]]
 * ```
 */
export function writeNpy(matrix: AnyMatrix | AnySparseMatrix, options: NpyOptions = {}): WrittenBytes {
  const m = asDense(OP, eitherOperand(OP, matrix));
  checkNamedOptions(OP, options, "{ order: 'C' }");
  const fortranOrder = checkChoice(OP, ['F', 'C'], options.order) === 'F';
  const { dtype, nrows, ncols } = m;
  const hostOrder = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? '<' : '>';
  const header = writeHeader({ descr: hostOrder + CODES[dtype], fortranOrder, shape: [nrows, ncols] });

  const bytes = new Uint8Array(header.length + nrows * ncols * widthOf(dtype) * ARRAYS[dtype].BYTES_PER_ELEMENT);
  bytes.set(header);
  const source = fortranOrder ? m : transposed(m);
  copyInto(source, owned(dtype, source.nrows, source.ncols, new ARRAYS[dtype](bytes.buffer, header.length)));
  return bytes;
}
