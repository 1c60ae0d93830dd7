// The lines that list the stored entries of a sparse matrix. They are all listed, zeros too, so that the pattern is kept.
import { type Compressed, find, firstEntry } from '../../kernel/sparse/compressed.js';
import { firstListedRow, mirrored, type Symmetry } from './header.js';
import { LINES_IN_PIECE } from './listing.js';
import { formatReal } from './numbers.js';

/** The first stored entry that is not what the symmetry makes of its mirror image. */
export function firstUnmirrored(a: Compressed, symmetry: Symmetry): number[] | undefined {
  const { values, width } = a;
  return firstEntry(a, (p, i, j) => {
    const q = i === j && symmetry === 'skew-symmetric' ? -1 : find(a, j, i);
    for (let part = 0; part < width; part++) {
      const implied = q < 0 ? 0 : mirrored(symmetry, values[q * width + part], part);
      if (values[p * width + part] !== implied && !Object.is(values[p * width + part], implied)) return true;
    }
    return false;
  });
}

export function countSparseLines({ ncols, starts, rows }: Compressed, symmetry: Symmetry): number {
  let count = 0;
  for (let j = 0; j < ncols; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) if (rows[p] >= firstListedRow(symmetry, j)) count++;
  }
  return count;
}

/** Gives whole lines as pieces of text, and returns the number of lines. */
export function* sparsePiecesOf(a: Compressed, symmetry: Symmetry): Generator<string, number> {
  const { ncols, starts, rows, values, width } = a;
  let lines: string[] = [];
  let count = 0;
  for (let j = 0; j < ncols; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      if (rows[p] < firstListedRow(symmetry, j)) continue;
      const value =
        width === 2 ? `${formatReal(values[2 * p])} ${formatReal(values[2 * p + 1])}` : formatReal(values[p]);
      count++;
      if (lines.push(`${rows[p] + 1} ${j + 1} ${value}`) < LINES_IN_PIECE) continue;
      yield `${lines.join('\n')}\n`;
      lines = [];
    }
  }
  if (lines.length > 0) yield `${lines.join('\n')}\n`;
  return count;
}
