// The scaling of an eigenproblem, one irreducible block at a time. A 1×1 block is an exact eigenvalue and needs none.
// Back-substitution gives the same digits whatever the units of one block beside another, but rounding noise in a vector can
// be told from its small entries only if the entries that join the blocks are as large as the blocks.
import { HIGH_EXPONENT, largestPart } from '../blas/entries.js';
import { selectRows } from '../blas/rearrange.js';
import { withScratch } from '../machine/arena.js';
import type { Block } from '../machine/block.js';
import { exponentOf, magnitudeOf } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import { sizeAt } from '../scalar/pair.js';
import { blockTriangularForm, patternOf } from './blocks.js';
import { isEven } from './even.js';
import { type PencilScaling, pencilScaling } from './pencil.js';
import { magnitude } from './range.js';
import { centreOf, isStrong, type Scaling, similarity } from './scaling.js';
import { balancingExponents } from './similarity.js';

/** A diagonal block this many doublings below the largest entry could underflow on its way to Schur form. */
const DEEPEST_BLOCK = 400;

/** A diagonal block, by the rows and columns that it has in the input. It starts at row `from` of the Schur form. */
export interface DiagonalBlock {
  readonly from: number;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** A scaling that also brings the problem into range, once B is divided by 2^bExponent. */
export interface EigenScaling extends PencilScaling {
  /** The exponent that puts the eigenvalues of the scaled matrix, or α and β of the scaled pencil, back on their scales. */
  readonly restoring: number;
  /** The blocks that were scaled within themselves, which may have changed the digits of their eigenvalues. */
  readonly scaledBlocks: readonly DiagonalBlock[];
}

/** The exponent of the largest entry in these rows and columns, once it is scaled. */
function scaledMagnitude(m: Block, { rows, columns }: Omit<DiagonalBlock, 'from'>, scaling: Scaling): number {
  let top = -Infinity;
  for (const j of columns) {
    for (const i of rows) {
      top = Math.max(top, magnitudeOf(sizeAt(m.index(i, j), m.width)) + scaling.rows[i] + scaling.columns[j]);
    }
  }
  return top;
}

function scalingOfBlock(a: Block, b: Block | undefined, block: DiagonalBlock, focus?: number): Scaling | undefined {
  if (block.rows.length === 1) return undefined;
  return withScratch(() => {
    const part = (m: Block): Block => selectRows(m, block.rows, block.columns);
    if (b) {
      const scaling = pencilScaling(part(a), part(b), focus);
      return scaling?.isWorthwhile ? scaling : undefined;
    }
    const exponents = balancingExponents(part(a));
    return isStrong(exponents) ? similarity(exponents) : undefined;
  });
}

/** Whether a diagonal block that is not zero lies too far below the largest entry. `tops` are their magnitudes. */
function isTooDeep(m: Block, tops: readonly number[]): boolean {
  const deepest = magnitude(m) - DEEPEST_BLOCK;
  return tops.some((top) => top > -Infinity && top < deepest);
}

/** The exponent of B over A, midway among those of the diagonal blocks. */
function typicalRatio(a: Block, b: Block, aTops: readonly number[], bTops: readonly number[]): number {
  const ratios = bTops.map((top, k) => top - aTops[k]).filter(Number.isFinite);
  return ratios.length > 0 ? Math.round(centreOf(ratios)) : exponentOf(largestPart(b)) - exponentOf(largestPart(a));
}

/** The scaling of a finite matrix or pencil, or undefined if it needs none. `focus` is as in `pencilScaling`. */
export function eigenScaling(a: Block, b?: Block, focus?: number): EigenScaling | undefined {
  if (isEven(a, b)) return undefined;
  const { rowOrder, columnOrder, spans } = blockTriangularForm(a.rows, patternOf(a, b), !b);
  const blocks = spans.map(({ from, to }) => ({
    from,
    rows: rowOrder.slice(from, to),
    columns: columnOrder.slice(from, to),
  }));
  const scaling = { rows: listOf(a.rows, () => 0), columns: listOf(a.rows, () => 0) };
  const scaledBlocks: DiagonalBlock[] = [];
  for (const block of blocks) {
    const own = scalingOfBlock(a, b, block, focus);
    if (!own) continue;
    const centre = Math.round(centreOf(own.columns));
    block.rows.forEach((i, k) => (scaling.rows[i] = own.rows[k] + centre));
    block.columns.forEach((j, k) => (scaling.columns[j] = own.columns[k] - centre));
    scaledBlocks.push(block);
  }
  const [aTops, bTops] = [a, b].map((m) => (m ? blocks.map((block) => scaledMagnitude(m, block, scaling)) : []));
  if (scaledBlocks.length === 0 && !isTooDeep(a, aTops) && !(b && isTooDeep(b, bTops))) return undefined;

  const bExponent = b ? typicalRatio(a, b, aTops, bTops) : 0;
  // The blocks of one matrix must move together, so the largest goes high, which leaves the most room below it.
  const height = b ? 0 : HIGH_EXPONENT;
  const common = largestOf(blocks.length, (k) => aTops[k]) - height;
  blocks.forEach((block, k) => {
    // The rows of a pencil are free, so each block is brought to 1 in A or in B.
    const top = b ? Math.max(aTops[k], bTops[k] - bExponent) : common;
    const above = { rows: rowOrder.slice(0, block.from), columns: block.columns };
    const coupling = Math.max(
      scaledMagnitude(a, above, scaling),
      b ? scaledMagnitude(b, above, scaling) - bExponent : -Infinity,
    );
    const excess = coupling > -Infinity ? coupling - height : 0;
    for (const i of block.rows) scaling.rows[i] += excess - (top > -Infinity ? top : 0);
    for (const j of block.columns) scaling.columns[j] -= excess;
  });
  // For a pencil it is the largest exponent with which neither matrix has grown.
  const restoring = b ? Math.min(exponentOf(largestPart(a)), exponentOf(largestPart(b)) - bExponent) : common;
  return { ...scaling, bExponent, restoring, scaledBlocks };
}
