import { scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { isSmallSystem } from '../../kernel/blas/triangular/small.js';
import { type BalancedLu, type Elimination, factorBalanced, partialPivoting } from '../../kernel/direct/lu/balanced.js';
import type { Exchanges } from '../../kernel/direct/lu/pivoted.js';
import { factorSmallLu, type SmallLu } from '../../kernel/direct/lu/small.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Width } from '../../kernel/machine/block.js';
import { exponentInto, magnitude } from '../../kernel/scaling/range.js';
import {
  copyOf,
  type Dense,
  epsilonOf,
  fromPacked,
  load,
  loadFinite,
  packedOf,
  plainData,
  store,
  widthOf,
} from '../../matrix/index.js';

/** The factors of 2^exponent·A that the user sees. */
interface Shown extends Exchanges {
  readonly kept: Dense;
  readonly exponent: number;
}

interface Balanced {
  readonly factors: BalancedLu;
  readonly kept: Dense;
}

/** The exchanges that put the rows in this order. */
function swapsFor(order: readonly number[]): number[] {
  const swaps: number[] = [];
  for (let row of order) {
    // A row that an earlier step moved aside is where that step's pivot came from.
    while (row < swaps.length) row = swaps[row];
    swaps.push(row);
  }
  return swaps;
}

/**
 * What an LU factorization keeps. The factors that the user sees have the largest entries for pivots, and those that solve
 * have the best in any units. Nearly always one elimination gives both; otherwise the second waits until it is needed.
 */
export class LuFactors {
  /** A copy of the input. */
  readonly a: Dense;
  readonly small: SmallLu | undefined;
  readonly #op: string;
  readonly #eliminate: Elimination;
  #balanced: Balanced | undefined;
  #shown: Shown | undefined;

  constructor(op: string, input: Dense, eliminate: Elimination) {
    const a = (this.a = copyOf(input));
    this.#op = op;
    this.#eliminate = eliminate;
    const { dtype, nrows: n } = a;
    if (n !== a.ncols) this.shown();
    else {
      const isSmall = eliminate === partialPivoting && isSmallSystem(widthOf(dtype), n);
      this.small = isSmall ? factorSmallLu(packedOf(a), plainData(n * n), n, epsilonOf(dtype)) : undefined;
      if (!this.small) this.#balanced = this.#balance();
    }
  }

  /** Loads the factors that solve with a square A. */
  restore(width?: Width): BalancedLu {
    const { factors, kept } = (this.#balanced ??= this.#balance());
    return { ...factors, lu: load(kept, width) };
  }

  shown(): Shown {
    return (this.#shown ??= this.#reuse() ?? this.#eliminatePlainly());
  }

  #balance(): Balanced {
    return withScratch(() => {
      const factors = factorBalanced(() => loadFinite(this.#op, this.a), epsilonOf(this.a.dtype), this.#eliminate);
      return { factors, kept: store(factors.lu) };
    });
  }

  /** The factors that solve, unless units or uneven scaling had a say in their pivots. */
  #reuse(): Shown | undefined {
    const { small, a } = this;
    if (small) {
      const kept = fromPacked('f64', a.nrows, a.ncols, small.lu);
      return small.isPlain ? { swaps: swapsFor(small.order), colSwaps: [], kept, exponent: 0 } : undefined;
    }
    if (!this.#balanced) return undefined;
    const { swaps, colSwaps, rows: rowExponents, columns: columnExponents, isPlain } = this.#balanced.factors;
    const exponent = columnExponents[0] ?? 0;
    const isEven = !rowExponents.some(Boolean) && columnExponents.every((other) => other === exponent);
    return isPlain && isEven ? { swaps, colSwaps, kept: this.#balanced.kept, exponent } : undefined;
  }

  #eliminatePlainly(): Shown {
    return withScratch(() => {
      const a = loadFinite(this.#op, this.a);
      const exponent = exponentInto(0, magnitude(a));
      scaleByPowerOfTwo(a, exponent);
      return { ...this.#eliminate(a), kept: store(a), exponent };
    });
  }
}
