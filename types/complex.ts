/** Any value with real and imaginary parts, such as one from complex.js, mathjs or another copy of this package. */
export interface ComplexLike {
  /** The real part. */
  readonly re: number;
  /** The imaginary part. */
  readonly im: number;
}

/** A complex number as it is stored in JSON. A part that JSON cannot hold as a number is spelled out in a string. */
export interface ComplexJson {
  /** The real part. */
  readonly re: number | 'NaN' | 'Infinity' | '-Infinity' | '-0';
  /** The imaginary part. */
  readonly im: number | 'NaN' | 'Infinity' | '-Infinity' | '-0';
}

/**
 * An immutable complex number in double precision.
 *
 * Branch cuts, signed zeros, infinities and NaN follow C99 Annex G: on a cut, the sign of the zero part chooses the side.
 * An operand that is a plain number has no imaginary part, not even a zero one. An operand that is neither a number nor
 * a {@link ComplexLike} is a `TypeError`.
 *
 * @example
 * ```ts
 * import { complex } from 'conformable';
 *
 * const z = complex(3, 4);
 * console.log(z.mul({ re: 1, im: 2 }).toString()); // -5+10i
 * console.log(complex(-4, 0).sqrt().toString()); // 0+2i
 * console.log(complex(-4, -0).sqrt().toString()); // 0-2i
 * ```
 */
export interface Complex extends ComplexLike {
  /** z + w. */
  add(w: number | ComplexLike): Complex;
  /** z − w. */
  sub(w: number | ComplexLike): Complex;
  /** z·w. A part overflows only if its true value does, and an infinity times anything but zero or NaN is an infinity. */
  mul(w: number | ComplexLike): Complex;
  /** z / w, accurate across the whole exponent range. Dividing by zero gives an infinity, or NaN for 0 / 0. */
  div(w: number | ComplexLike): Complex;
  /** (ac − bd) + (ad + bc)i for z = a + bi and w = c + di, in exactly those operations, with no recovery from overflow. */
  mulFixed(w: number | ComplexLike): Complex;
  /**
   * (ac + bd) / (c² + d²) + (bc − ad) / (c² + d²)·i for z = a + bi and w = c + di, in exactly those operations.
   * Use it to match another program bit for bit: unlike `div`, it fails when the squares overflow or underflow.
   */
  divFixed(w: number | ComplexLike): Complex;
  /** −z. */
  neg(): Complex;
  /** 1 / z. Its parts have the signs of the conjugate, even when they are zero. */
  inv(): Complex;
  /** The conjugate, re − im·i. */
  conj(): Complex;
  /** Both parts multiplied by a real number. */
  scale(factor: number): Complex;
  /** Both parts divided by a real number. */
  unscale(divisor: number): Complex;

  /** The modulus |z|, with no overflow or underflow on the way. It is infinite if either part is. */
  abs(): number;
  /** The angle from the positive real axis, in [−π, π]. */
  arg(): number;
  /** |z|², as re² + im². */
  normSqr(): number;
  /** The modulus and the angle, in the order that `Complex.fromPolar` takes them. */
  toPolar(): [r: number, theta: number];

  /** e to the power z. */
  exp(): Complex;
  /** `base` to the power z. */
  expf(base: number | ComplexLike): Complex;
  /** The natural logarithm, with its imaginary part in [−π, π]. The cut is the negative real axis. */
  ln(): Complex;
  /** The logarithm to a base, ln z / ln base. */
  log(base: number | ComplexLike): Complex;
  /** The logarithm to base 10. */
  log10(): Complex;
  /** The square root whose real part is not negative. The cut is the negative real axis. */
  sqrt(): Complex;
  /**
   * z to a whole power, exact whenever the answer is representable. Any z to the power 0 is 1.
   *
   * @throws `RangeError` if n is not a safe integer.
   */
  powi(n: number): Complex;
  /** The principal value of z to a real power. A whole power is `powi`, and 0 to a positive power is 0. */
  powf(exponent: number): Complex;
  /** The principal value of z to the power w, exp(w·ln z). A real power is `powf`, and 0 to a power with re above 0 is 0. */
  powc(w: number | ComplexLike): Complex;

  /** The sine. */
  sin(): Complex;
  /** The cosine. */
  cos(): Complex;
  /** The tangent. */
  tan(): Complex;
  /** The inverse sine, with its real part in [−π/2, π/2]. The cuts are the real axis beyond ±1. */
  asin(): Complex;
  /** The inverse cosine, with its real part in [0, π]. The cuts are the real axis beyond ±1. */
  acos(): Complex;
  /** The inverse tangent, with its real part in [−π/2, π/2]. The cuts are the imaginary axis beyond ±i. */
  atan(): Complex;
  /** The hyperbolic sine. */
  sinh(): Complex;
  /** The hyperbolic cosine. */
  cosh(): Complex;
  /** The hyperbolic tangent. */
  tanh(): Complex;
  /** The inverse hyperbolic sine, with its imaginary part in [−π/2, π/2]. The cuts are the imaginary axis beyond ±i. */
  asinh(): Complex;
  /** The inverse hyperbolic cosine, whose real part is not negative. The cut is the real axis to the left of 1. */
  acosh(): Complex;
  /** The inverse hyperbolic tangent, with its imaginary part in [−π/2, π/2]. The cuts are the real axis beyond ±1. */
  atanh(): Complex;

  /** Whether either part is NaN. */
  isNaN(): boolean;
  /** Whether both parts are finite. */
  isFinite(): boolean;
  /** Whether either part is infinite, even if the other is NaN. */
  isInfinite(): boolean;
  /** Whether both parts are normal: neither is zero, subnormal, infinite or NaN. */
  isNormal(): boolean;
  /** Whether both parts are zero, of either sign. */
  isZero(): boolean;
  /** Whether the parts are equal by `===`, so that 0 equals −0 and NaN equals nothing. */
  equals(w: number | ComplexLike): boolean;
  /** Both parts rounded to single precision, as a `'c64'` matrix stores them. */
  fround(): Complex;

  /** Both parts as text, such as `1-2i` or `-0+0i`. `Complex.parse` restores the decimal form exactly. */
  toString(radix?: number): string;
  /** Both parts with this many digits after the point, such as `1.50-2.00i`. */
  toFixed(digits?: number): string;
  /** Both parts in exponential notation with this many digits after the point, such as `1.5e+3-2.0e-1i`. */
  toExponential(digits?: number): string;
  /** Both parts with this many significant digits, such as `1.50-20.0i`. */
  toPrecision(digits?: number): string;
  /** What `JSON.stringify` writes. It keeps NaN, the infinities and −0, and `Complex.from` reads it back. */
  toJSON(): ComplexJson;
}

/** The static side of the Complex class. */
export interface ComplexConstructor {
  /** Makes re + im·i. The imaginary part is 0 by default. */
  new (re: number, im?: number): Complex;

  /** 0 + 0i. */
  readonly ZERO: Complex;
  /** 1 + 0i. */
  readonly ONE: Complex;
  /** The imaginary unit, 0 + 1i. */
  readonly I: Complex;

  /** re + 0i. */
  real(this: void, re: number): Complex;
  /** 0 + im·i. */
  imag(this: void, im: number): Complex;
  /** Converts a real number, any `{ re, im }`, a pair `[re, im]`, or what `toJSON` wrote. For text, use `parse`. */
  from(this: void, value: number | ComplexLike | ComplexJson | readonly [re: number, im: number]): Complex;
  /** r·(cos θ + i·sin θ), for an angle in radians. */
  fromPolar(this: void, r: number, theta: number): Complex;
  /**
   * Reads a real part, an imaginary part that ends in `i` or `j`, or both in either order. It allows spaces, one pair of
   * parentheses, the Unicode minus, and `Infinity`, `inf` and `NaN`, in either case. Numbers are decimal.
   *
   * @throws `ParseError` for any other text, with the offset of the fault.
   *
   * @example
   * ```ts
   * import { Complex } from 'conformable';
   *
   * console.log(Complex.parse('(1.5-2j)').toString()); // 1.5-2i
   * console.log(Complex.parse('−i + 1e3').toString()); // 1000-1i
   * ```
   */
  parse(this: void, text: string): Complex;
}

/** The class of complex numbers. {@link complex} makes one without `new`. */
export declare const Complex: ComplexConstructor;
