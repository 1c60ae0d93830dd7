// Real numbers with twice the precision of a double (Dekker's pairs) and an exponent that cannot overflow.
// They serve wherever a formula in doubles would overflow, underflow or cancel.

/** The finite number (hi + lo)·BASE^exponent, where hi is that sum rounded and lies between 1 / BASE and BASE, or is 0. */
export interface Wide {
  readonly hi: number;
  readonly lo: number;
  readonly exponent: number;
}

/** 2²⁵⁶ */
const BASE = 1.157920892373162e77;

/** Needs finite parts with |lo| ≤ |hi|. A zero keeps its sign, and has the lowest exponent so that sums ignore it. */
export function wide(hi: number, lo: number = 0, exponent: number = 0): Wide {
  const sum = lo ? hi + lo : hi;
  const size = Math.abs(sum);
  if (size > BASE) return wide(hi / BASE, lo / BASE, exponent + 1);
  if (size && size < 1 / BASE) return wide(hi * BASE, lo * BASE, exponent - 1);
  return { hi: sum, lo: lo - (sum - hi), exponent: size ? exponent : -Infinity };
}

/** x·BASE^exponent, in a few steps however large the exponent. */
export function shifted(x: number, exponent: number): number {
  for (; exponent > 0 && x && Number.isFinite(x); exponent--) x *= BASE;
  for (; exponent < 0 && x; exponent++) x /= BASE;
  return x;
}

export function toDouble(a: Wide): number {
  return shifted(a.hi, a.exponent);
}

export function negated(a: Wide): Wide {
  return { hi: -a.hi, lo: -a.lo, exponent: a.exponent };
}

/** What rounding drops from x + y (Knuth). */
export function sumError(x: number, y: number): number {
  const part = x + y - x;
  return x - (x + y - part) + (y - part);
}

/** The leading 26 bits (Veltkamp). */
function upperHalf(x: number): number {
  const spread = 134217729 * x;
  return spread - (spread - x);
}

/** What rounding drops from x·y (Dekker). */
export function productError(x: number, y: number): number {
  const u = upperHalf(x);
  const v = upperHalf(y);
  return u * v - x * y + u * (y - v) + (x - u) * v + (x - u) * (y - v);
}

/** Accurate relative to the sum itself, however much cancels. */
export function plus(a: Wide, b: Wide): Wide {
  if (a.exponent < b.exponent) return plus(b, a);
  const hi = shifted(b.hi, b.exponent - a.exponent);
  const lo = shifted(b.lo, b.exponent - a.exponent);
  const leading = a.hi + hi;
  const middle = sumError(a.hi, hi) + (a.lo + lo);
  return wide(middle ? leading + middle : leading, sumError(leading, middle) + sumError(a.lo, lo), a.exponent);
}

export function times(a: Wide, b: Wide): Wide {
  return wide(a.hi * b.hi, productError(a.hi, b.hi) + (a.hi * b.lo + a.lo * b.hi), a.exponent + b.exponent);
}

/** a / b as a double, for b ≠ 0. The remainder corrects the first guess. */
export function ratio(a: Wide, b: Wide): number {
  const guess = a.hi / b.hi;
  const remainder = a.hi - guess * b.hi - productError(guess, b.hi) + a.lo - guess * b.lo;
  return shifted(remainder ? guess + remainder / b.hi : guess, a.exponent - b.exponent);
}
