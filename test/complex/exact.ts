// Exact arithmetic on doubles, as an oracle. Every double is a whole number of units of 2⁻¹⁰⁷⁴.
const view = new DataView(new ArrayBuffer(8));

export const UNIT_BITS = 1074n;

export function unitsOf(x) {
  view.setFloat64(0, Math.abs(x));
  const bits = view.getBigUint64(0);
  const field = bits >> 52n;
  const units = field ? ((bits % 2n ** 52n) + 2n ** 52n) << (field - 1n) : bits;
  return x < 0 ? -units : units;
}

const lengthOf = (n) => n.toString(2).length;

/** The double nearest to p / q, for q > 0, with ties to even. */
export function nearest(p, q) {
  if (p < 0n) return -nearest(-p, q);
  const units = p << UNIT_BITS;
  const dropped = BigInt(Math.max(0, lengthOf(units / q) - 53));
  const step = q << dropped;
  let significand = units / step;
  const twiceRest = 2n * (units % step);
  if (twiceRest > step || (twiceRest === step && significand % 2n)) significand++;
  const bits = (dropped << 52n) + significand;
  if (bits >= 0x7ffn << 52n) return Infinity;
  view.setBigUint64(0, bits);
  return view.getFloat64(0);
}

const gaussian = ({ re, im }) => [unitsOf(re), unitsOf(im)];
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const over = ([a, b], q) => ({ re: nearest(a, q), im: nearest(b, q) });

export const exactProduct = (z, w) => over(times(gaussian(z), gaussian(w)), 1n << (2n * UNIT_BITS));

export function exactQuotient(z, w) {
  const [c, d] = gaussian(w);
  return over(times(gaussian(z), [c, -d]), c * c + d * d);
}

export function exactPower(z, n) {
  let [a, b] = gaussian(z);
  let shift = UNIT_BITS;
  for (; shift > 0n && (a | b) % 2n === 0n; shift--) [a, b] = [a / 2n, b / 2n];
  let power = [1n, 0n];
  for (let k = 0; k < Math.abs(n); k++) power = times(power, [a, b]);
  const scale = 1n << (shift * BigInt(Math.abs(n)));
  const [c, d] = power;
  return n < 0 ? over([c * scale, -d * scale], c * c + d * d) : over(power, scale);
}

/** x² + y² − 1, rounded once. */
export function exactExcess(z) {
  const [x, y] = gaussian(z);
  const one = 1n << (2n * UNIT_BITS);
  return nearest(x * x + y * y - one, one);
}
