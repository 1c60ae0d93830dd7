// fc.double draws bit patterns, so most of its values are tiny or huge, and it shrinks to numbers such as 5e-324.
// Linear algebra wants entries of one scale, and counterexamples that can be checked on paper.
import { Arbitrary, type Random, Stream, tuple, Value } from 'fast-check';
import type { RealRange } from '../../../types/arbitraries.js';
import type { Complex } from '../../../types/complex.js';
import { complex } from '../../complex/index.js';
import { describe } from '../../matrix/index.js';
import { checkArbitrary, checkOptions, isArbitrary } from './checks.js';
import { printInFull } from './printing.js';

/** Fractions shrink to multiples of 1 / these, which stay exact in sums and products. */
const DENOMINATORS = [1, 2, 4, 8, 2 ** 4, 2 ** 8, 2 ** 16, 2 ** 32];

/** Numbers simpler than x, the simplest first: with a shorter fraction, or nearer to 0, or positive. */
function* simplerThan(x: number): Generator<number> {
  const whole = Math.trunc(x);
  if (whole !== x) yield 0;
  for (const denominator of DENOMINATORS) {
    const steps = Math.abs(x) * denominator;
    if (whole === x || Number.isInteger(steps)) break;
    yield (Math.sign(x) * Math.floor(steps)) / denominator;
    yield (Math.sign(x) * Math.ceil(steps)) / denominator;
  }
  for (let step = whole; step !== 0 && x - step !== x; step = Math.trunc(step / 2)) yield x - step;
  if (x < 0) yield -x;
}

class Reals extends Arbitrary<number> {
  constructor(
    private readonly min: number,
    private readonly max: number,
  ) {
    super();
    printInFull();
  }

  generate(random: Random): Value<number> {
    const t = random.nextDouble();
    const x = this.min * (1 - t) + this.max * t;
    // Zeros, ties and bounds are where code breaks, and a uniform draw would never meet them.
    const special = [0, Math.round(x), Math.round(x), t < 0.5 ? this.min : this.max];
    return new Value(this.clamp(special[random.nextInt(0, 15)] ?? x), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is number {
    return typeof value === 'number' && value >= this.min && value <= this.max;
  }

  shrink(x: number): Stream<Value<number>> {
    const simplest = this.clamp(0);
    const candidates = new Set(x === simplest ? [] : [simplest, ...simplerThan(x)]);
    return Stream.of(...candidates)
      .filter((candidate) => this.canShrinkWithoutContext(candidate))
      .map((candidate) => new Value(candidate, undefined));
  }

  /** Adding 0 turns −0 into 0. */
  private clamp(x: number): number {
    return Math.min(Math.max(x, this.min), this.max) + 0;
  }
}

/**
 * Finite numbers spread evenly over a range, by default −10 to 10, with a share of zeros, whole numbers and bounds.
 * They shrink to whole numbers or short binary fractions, and toward 0.
 *
 * @example
 * ```ts
 * import { realNumbers } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const draws = fc.sample(realNumbers({ min: 1, max: 2 }), 100);
 * draws.every((x) => x >= 1 && x <= 2); // => true
 * ```
 */
export function realNumbers(range?: RealRange): Arbitrary<number> {
  const { min = -10, max = 10 } = checkOptions('realNumbers', range, '{ min, max }');
  if (Number.isFinite(min) && Number.isFinite(max) && min <= max) return new Reals(min, max);
  throw new RangeError(`realNumbers: ${describe(min)} to ${describe(max)} is not a finite range`);
}

/**
 * Complex numbers whose two parts are drawn and shrunk separately.
 *
 * @param parts - By default {@link realNumbers}. Pass `fc.double()` for every exponent, −0, the infinities and NaN.
 * @example
 * ```ts
 * import { complexNumbers } from 'conformable/arbitraries';
 * import fc from 'fast-check';
 *
 * const draws = fc.sample(complexNumbers(fc.integer()), 100);
 * draws.every((z) => Number.isInteger(z.re) && Number.isInteger(z.im)); // => true
 * ```
 */
export function complexNumbers(parts?: Arbitrary<number>): Arbitrary<Complex>;
export function complexNumbers(parts: Arbitrary<number> = realNumbers(), second?: unknown): Arbitrary<Complex> {
  if (isArbitrary(second)) {
    throw new TypeError(
      'complexNumbers: takes one arbitrary for both parts; use fc.record({ re, im }).map(Complex.from)',
    );
  }
  checkArbitrary('complexNumbers', parts);
  printInFull();
  return tuple(parts, parts).map(([re, im]) => complex(re, im));
}
