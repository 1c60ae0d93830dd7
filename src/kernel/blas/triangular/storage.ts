// A lower triangle in LAPACK's packed storage: its columns end to end, each from the diagonal down.
import { type Block, reserveBlock, zeros } from '../../machine/block.js';
import { copy } from '../entries.js';

/** The place of column j of an n×n triangle. */
function packedColumn(packed: Block, n: number, j: number): Block {
  return packed.part((j * (2 * n - j + 1)) / 2, 0, n - j);
}

export function packLower(l: Block): Block {
  const n = l.rows;
  const packed = reserveBlock((n * (n + 1)) / 2, 1, l.width);
  for (let j = 0; j < n; j++) copy(l.column(j, j), packedColumn(packed, n, j));
  return packed;
}

/** The n×n triangle, with zeros above it. */
export function unpackLower(packed: Block, n: number): Block {
  const l = zeros(n, n, packed.width);
  for (let j = 0; j < n; j++) copy(packedColumn(packed, n, j), l.column(j, j));
  return l;
}
