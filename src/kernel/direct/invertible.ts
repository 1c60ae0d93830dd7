// Whether a computed inverse X has a correct digit, by measures that no change of units affects.
import { norm } from '../blas/entries.js';
import { addProduct, product } from '../blas/product/product.js';
import { irregularColumn, timesSizes } from '../blas/sizes.js';
import { withScratch } from '../machine/arena.js';
import type { Block } from '../machine/block.js';
import { exponentOf, hypot } from '../machine/float.js';
import { largestOf, listOf } from '../machine/list.js';
import { negated, scaledCopy, type Scaling } from '../scaling/scaling.js';

/** Steps of the power method. The first nearly always finds the units, as |A|·|X| is dense where A is irreducible. */
const POWER_STEPS = 3;
/** The eps by which an entry of A may be off, since it usually comes from a few operations of its own. */
const ENTRY_ERROR = 3;

/**
 * Σᵢ eps·(|A|·|X|)ᵢᵢ + 2·|1 − (A·X)ᵢᵢ|. The first term is how far det(A) moves when its entries do. The second is large
 * where the X of a singular A came from its factors: A·X is then near a projection, whose trace is its rank.
 */
function diagonalError(a: Block, x: Block, epsilon: number): number {
  let error = 0;
  for (let i = 0; i < a.rows; i++) {
    let diagonal = 0;
    for (let j = 0; j < a.rows; j++) {
      diagonal += a.re(i, j) * x.re(j, i) - a.im(i, j) * x.im(j, i);
      error += epsilon * (a.abs(i, j) * x.abs(j, i));
    }
    error += 2 * Math.abs(1 - diagonal);
  }
  return error;
}

/** The scaling in which A has its least condition number. It comes from the Perron vector of |A|·|X| (Bauer). */
function bestScaling(a: Block, x: Block): Scaling {
  let rowSizes = listOf(a.rows, () => 1);
  for (let step = 0; step < POWER_STEPS; step++) rowSizes = timesSizes(a, timesSizes(x, rowSizes));
  return { rows: negated(rowSizes.map(exponentOf)), columns: timesSizes(x, rowSizes).map(exponentOf) };
}

/** How far a row of A·X moves when each entry of A has an error of its own, of relative size 1. Such errors add in squares. */
function sensitivity(a: Block, x: Block): number {
  const lengths = listOf(x.rows, (j) => norm(x.row(j)));
  return largestOf(a.rows, (i) => lengths.reduce((sum, length, j) => hypot(sum, a.abs(i, j) * length), 0));
}

/** The factor by which I − A·X shrinks a vector, by the power method. It is about 1 if A is singular. */
function contraction(a: Block, x: Block): number {
  const v = irregularColumn(
    listOf(a.rows, () => 1),
    a.width,
  );
  const advance = (): number => {
    addProduct(v, -1, a, product(x, v));
    return norm(v);
  };
  const first = advance();
  return first && advance() / first;
}

/** `epsilon` is that of the precision in which A was given. */
export function hasCorrectDigit(a: Block, x: Block, epsilon: number): boolean {
  // This sum settles nearly every matrix. But it adds up errors that do not meet, so it grows with n and cannot refuse one.
  if (diagonalError(a, x, epsilon) < 1) return true;
  return withScratch(() => {
    const { rows, columns } = bestScaling(a, x);
    const scaled = scaledCopy(a, { rows, columns });
    const inverse = scaledCopy(x, { rows: negated(columns), columns: negated(rows) });
    return ENTRY_ERROR * epsilon * sensitivity(scaled, inverse) + 2 * contraction(scaled, inverse) < 1;
  });
}
