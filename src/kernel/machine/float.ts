// Scalar helpers built from +, −, ×, ÷ and square root alone, which round alike on every engine.

/** The spacing of doubles at 1, 2⁻⁵². */
export const EPSILON = 2.220446049250313e-16;
/** The smallest normal double, 2⁻¹⁰²². */
export const MIN_NORMAL = 2.2250738585072014e-308;

/** Squares of magnitudes between these, and sums of them, neither overflow nor lose digits to underflow. */
export const SQUARE_SAFE_MIN = 1e-140;
export const SQUARE_SAFE_MAX = 1e140;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The powers of two that have been asked for. Reading one is several times faster than assembling its bits. */
const powers = /* @__PURE__ */ new Float64Array(2046);

/** 2ᵉ, exactly, for −1022 ≤ e ≤ 1023. */
export function powerOfTwo(exponent: number): number {
  return powers[exponent + 1022] || assemblePower(exponent);
}

function assemblePower(exponent: number): number {
  bits.setUint32(0, (exponent + 1023) << 20);
  bits.setUint32(4, 0);
  return (powers[exponent + 1022] = bits.getFloat64(0));
}

/** The e with 2ᵉ ≤ |x| < 2ᵉ⁺¹, subnormal x included. It is 0 for zero, Infinity and NaN, which scaling cannot help. */
export function exponentOf(x: number): number {
  if (x === 0 || !Number.isFinite(x)) return 0;
  bits.setFloat64(0, x);
  const field = (bits.getUint16(0) >> 4) & 0x7ff;
  return field ? field - 1023 : exponentOf(x / EPSILON) - 52;
}

/** `exponentOf` for comparing sizes: it is −Infinity for zero. */
export function magnitudeOf(x: number): number {
  return x === 0 ? -Infinity : exponentOf(x);
}

/** x·2ᵉ for any whole e. It is exact unless the result overflows or is subnormal. */
export function timesPowerOfTwo(x: number, exponent: number): number {
  return exponent >= -1022 && exponent <= 1023 ? x * powerOfTwo(exponent) : timesFarPower(x, exponent);
}

function timesFarPower(x: number, exponent: number): number {
  for (; exponent > 1023; exponent -= 1023) x *= powerOfTwo(1023);
  // Stopping 53 bits short of the subnormal range rounds only once.
  for (; exponent < -1022; exponent += 969) x *= powerOfTwo(-969);
  return x * powerOfTwo(exponent);
}

/** √(x² + y²) with no needless overflow or underflow. Scaling both by a power of two scales the result exactly. */
export function hypot(x: number, y: number): number {
  const size = Math.max(Math.abs(x), Math.abs(y));
  return size > SQUARE_SAFE_MIN && size < SQUARE_SAFE_MAX
    ? Math.sqrt(x * x + y * y)
    : scaledHypot(x, y, exponentOf(size));
}

/** `hypot` near overflow or underflow. It is a separate function so that `hypot` is short enough to inline. */
function scaledHypot(x: number, y: number, exponent: number): number {
  x = timesPowerOfTwo(x, -exponent);
  y = timesPowerOfTwo(y, -exponent);
  return timesPowerOfTwo(Math.sqrt(x * x + y * y), exponent);
}
