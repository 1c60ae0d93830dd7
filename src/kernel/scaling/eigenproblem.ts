// The scaling of an eigenproblem, one irreducible block at a time. A 1×1 block is an exact eigenvalue and needs none.
// Back-substitution gives the same digits whatever the units of one block beside another, so those only have to keep the
// entries in range.
import { largestPart } from '../blas/entries.js';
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
/** The doublings by which an entry that joins two blocks may exceed the blocks. */
const COUPLING_HEADROOM = 64;

/** A diagonal block, by the rows and columns that it has in the input. It starts at row `from` of the Schur form. */
export interface DiagonalBlock {
  readonly from: number;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export interface EigenScaling extends PencilScaling {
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
  const raise = (
    { rows, columns }: DiagonalBlock,
    rowsBy: (k: number) => number,
    columnsBy: (k: number) => number,
  ): void => {
    rows.forEach((i, k) => (scaling.rows[i] += rowsBy(k)));
    columns.forEach((j, k) => (scaling.columns[j] += columnsBy(k)));
  };

  const scaledBlocks = blocks.filter((block) => {
    const own = scalingOfBlock(a, b, block, focus);
    if (!own) return false;
    const centre = Math.round(centreOf(own.columns));
    raise(
      block,
      (k) => own.rows[k] + centre,
      (k) => own.columns[k] - centre,
    );
    return true;
  });
  const matrices = b ? [a, b] : [a];
  const [aTops, bTops] = matrices.map((m) => blocks.map((block) => scaledMagnitude(m, block, scaling)));
  const isTooDeep = (m: Block, tops: readonly number[]): boolean =>
    magnitude(m) + largestOf(tops.length, (k) => (tops[k] > -Infinity ? -tops[k] : -Infinity)) > DEEPEST_BLOCK;
  if (scaledBlocks.length === 0 && !isTooDeep(a, aTops) && !(b && isTooDeep(b, bTops))) return undefined;

  // The rows of a pencil are free, so each block is brought to 1 in A or in B, once B is divided by 2^bExponent.
  const ratios = b ? bTops.map((top, k) => top - aTops[k]).filter(Number.isFinite) : [];
  const bExponent =
    ratios.length > 0 ? Math.round(centreOf(ratios)) : b ? exponentOf(largestPart(b)) - exponentOf(largestPart(a)) : 0;
  const ceiling = COUPLING_HEADROOM + (b ? 0 : largestOf(blocks.length, (k) => aTops[k]));
  blocks.forEach((block, k) => {
    const top = b ? Math.max(aTops[k], bTops[k] - bExponent) : 0;
    const above = { rows: rowOrder.slice(0, block.from), columns: block.columns };
    const coupling = Math.max(...matrices.map((m) => scaledMagnitude(m, above, scaling) - (m === a ? 0 : bExponent)));
    const excess = Math.max(0, coupling - ceiling);
    raise(
      block,
      () => excess - (top > -Infinity ? top : 0),
      () => -excess,
    );
  });
  return { ...scaling, bExponent, scaledBlocks };
}
