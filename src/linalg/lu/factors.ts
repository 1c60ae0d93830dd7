import { scaleByPowerOfTwo } from '../../kernel/blas/entries.js';
import { singularPivot } from '../../kernel/direct/lu/answers.js';
import { type Exchanges, pivoted, type PivotedLu } from '../../kernel/direct/lu/pivoted.js';
import type { SmallLu } from '../../kernel/direct/lu/small.js';
import {
  type Elimination,
  type Factors,
  matchedFactors,
  partialPivoting,
  type System,
} from '../../kernel/direct/lu/system.js';
import { hasOrdinaryPivots, judgeFactors, type Verdict } from '../../kernel/direct/lu/verdict.js';
import { withScratch } from '../../kernel/machine/arena.js';
import type { Width } from '../../kernel/machine/block.js';
import { exponentInto, magnitude } from '../../kernel/scaling/range.js';
import { rescale, type Scaling, spreadOf } from '../../kernel/scaling/scaling.js';
import {
  copyOf,
  type Dense,
  epsilonOf,
  fromPacked,
  type KeptLu,
  load,
  loadFinite,
  smallFactorsOf,
  store,
  systemOf,
} from '../../matrix/index.js';

/** The factors of 2^exponent·A that the user sees. */
interface Shown extends Exchanges {
  readonly kept: Dense;
  readonly exponent: number;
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

/** Factors outside the arena. */
interface Stored extends Omit<Factors, 'lu'> {
  readonly kept: Dense;
}

function stored({ lu, ...rest }: Factors): Stored {
  return { ...rest, kept: store(lu) };
}

function restored({ swaps, colSwaps, pivot, kept }: Stored, width?: Width): Factors {
  return { swaps, colSwaps, pivot, lu: load(kept, width) };
}

/** The textbook's factors of the matrix that `equilibrate` made. */
interface Plain {
  readonly range: Scaling;
  readonly factors: Stored;
}

/** What an LU factorization keeps. Each part is computed when it is first needed. */
export class LuFactors implements KeptLu {
  /** A copy of the input. */
  declare readonly a: Dense;
  declare readonly small: SmallLu | undefined;
  readonly #op: string;
  readonly #eliminate: Elimination;
  #plain: Plain | undefined;
  /** It is null if the zeros of A make it singular. */
  #matched: Stored | null | undefined;
  #singularPivot: number | undefined;
  #verdict: Verdict | undefined;
  #shown: Shown | undefined;

  constructor(op: string, input: Dense, eliminate: Elimination) {
    const a = (this.a = copyOf(input));
    this.#op = op;
    this.#eliminate = eliminate;
    if (a.nrows !== a.ncols) this.shown();
    else {
      this.small = eliminate === partialPivoting ? smallFactorsOf(a) : undefined;
      if (!this.small) this.#plain = this.#factorize();
    }
  }

  system(width?: Width): System {
    const { range, factors } = (this.#plain ??= this.#factorize());
    const a = load(this.a, width);
    rescale(a, range.rows, range.columns);
    const matched = (): Factors | undefined => {
      if (this.#matched === undefined) this.#matched = withScratch(() => this.#match());
      return this.#matched ? restored(this.#matched, width) : undefined;
    };
    return { a, range, epsilon: epsilonOf(this.a.dtype), plain: restored(factors, width), matched };
  }

  singularPivot(): number {
    return (this.#singularPivot ??= withScratch(() => singularPivot(this.system())));
  }

  verdict(): Verdict {
    return (this.#verdict ??= withScratch(() => judgeFactors(this.system())));
  }

  soundFactors(width: Width): PivotedLu | undefined {
    const { isMatched, isSound, isSingular } = this.verdict();
    if (!isSound || isSingular || this.singularPivot() >= 0) return undefined;
    const { range, factors } = this.#plain as Plain;
    return pivoted(restored(isMatched ? (this.#matched as Stored) : factors, width), range);
  }

  /** The factors that the user sees, which have the largest entries for pivots. */
  shown(): Shown {
    return (this.#shown ??= this.#reuse() ?? this.#eliminatePlainly());
  }

  #factorize(): Plain {
    return withScratch(() => {
      const system = systemOf(this.#op, this.a, undefined, this.#eliminate);
      const { range, plain } = system;
      if (plain.pivot < 0) this.#singularPivot = -1;
      // This verdict costs less now than loading the matrix and its factors again would.
      if (hasOrdinaryPivots(system)) this.#verdict = judgeFactors(system, true);
      return { range, factors: stored(plain) };
    });
  }

  #match(): Stored | null {
    const { a, epsilon } = this.system();
    const factors = matchedFactors(a, epsilon, this.#eliminate);
    return factors ? stored(factors) : null;
  }

  /** The factors that solve, unless a scaling had a say in their pivots. */
  #reuse(): Shown | undefined {
    const { small, a } = this;
    if (small) {
      const kept = fromPacked('f64', a.nrows, a.ncols, small.lu);
      return small.isPlain ? { swaps: swapsFor(small.order), colSwaps: [], kept, exponent: 0 } : undefined;
    }
    if (!this.#plain) return undefined;
    const { range, factors } = this.#plain;
    if (range.rows.some(Boolean) || spreadOf(range.columns) > 0) return undefined;
    return { ...factors, exponent: range.columns[0] ?? 0 };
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
