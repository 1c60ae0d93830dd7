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
 * complex(3, 4).mul({ re: 1, im: 2 }); // => -5+10i
 * complex(-4, 0).sqrt(); // => 0+2i
 * complex(-4, -0).sqrt(); // => 0-2i
 * ```
 */
export interface Complex extends ComplexLike {
  /**
   * The sum, z + w.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 2).add(complex(3, 4)); // => 4+6i
   * ```
   */
  add(w: number | ComplexLike): Complex;
  /**
   * The difference, z − w.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(5, 3).sub(complex(1, 2)); // => 4+1i
   * ```
   */
  sub(w: number | ComplexLike): Complex;
  /**
   * The product, z·w. A part overflows only if its true value does.
   * An infinity times anything but zero or NaN is an infinity.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 2).mul(complex(3, 4)); // => -5+10i
   * ```
   */
  mul(w: number | ComplexLike): Complex;
  /**
   * The quotient, z / w, accurate across the whole exponent range.
   * Dividing by zero gives an infinity, or NaN for 0 / 0.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(-5, 10).div(complex(3, 4)); // => 1+2i
   * ```
   */
  div(w: number | ComplexLike): Complex;
  /**
   * The product by the textbook formula, in exactly its operations:
   * (ac − bd) + (ad + bc)i for z = a + bi and w = c + di. Unlike `mul`, it does not recover from overflow.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 2).mulFixed(complex(3, 4)); // => -5+10i
   * ```
   */
  mulFixed(w: number | ComplexLike): Complex;
  /**
   * The quotient by the textbook formula, in exactly its operations: (ac + bd) / (c² + d²) + (bc − ad) / (c² + d²)·i
   * for z = a + bi and w = c + di. Use it to match another program bit for bit. Unlike `div`, it fails when the squares
   * overflow or underflow.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(-5, 10).divFixed(complex(3, 4)); // => 1+2i
   * const huge = complex(1e200, 1e200);
   * huge.divFixed(huge).isNaN(); // => true
   * ```
   */
  divFixed(w: number | ComplexLike): Complex;
  /**
   * The negative, −z.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, -2).neg(); // => -1+2i
   * ```
   */
  neg(): Complex;
  /**
   * The reciprocal, 1 / z. Its parts have the signs of the conjugate, even when they are zero.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 1).inv(); // => 0.5-0.5i
   * ```
   */
  inv(): Complex;
  /**
   * The conjugate, re − im·i.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 2).conj(); // => 1-2i
   * ```
   */
  conj(): Complex;
  /**
   * Both parts multiplied by a real number.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 2).scale(3); // => 3+6i
   * ```
   */
  scale(factor: number): Complex;
  /**
   * Both parts divided by a real number.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(3, 6).unscale(3); // => 1+2i
   * ```
   */
  unscale(divisor: number): Complex;

  /**
   * The modulus |z|, with no overflow or underflow on the way. It is infinite if either part is.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(3, 4).abs(); // => 5
   * ```
   */
  abs(): number;
  /**
   * The angle from the positive real axis, in radians from −π to π.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(0, 2).arg(); // => 1.570…
   * ```
   */
  arg(): number;
  /**
   * The square of the modulus, |z|², as re² + im².
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(3, 4).normSqr(); // => 25
   * ```
   */
  normSqr(): number;
  /**
   * The modulus and the angle, in the order that `Complex.fromPolar` takes them.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(0, 2).toPolar(); // => [2, 1.570…]
   * ```
   */
  toPolar(): [r: number, theta: number];

  /**
   * e to the power z.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(0, Math.PI / 3).exp(); // => 0.5+0.866…i
   * ```
   */
  exp(): Complex;
  /**
   * `base` to the power z.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(3, 0).expf(2); // => 8+0i
   * ```
   */
  expf(base: number | ComplexLike): Complex;
  /**
   * The natural logarithm, with its imaginary part in [−π, π]. The cut is the negative real axis.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(-1, 0).ln(); // => 0+3.141…i
   * ```
   */
  ln(): Complex;
  /**
   * The logarithm to a base, ln z / ln base.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(-8, 0).log(2); // => 3+4.532…i
   * ```
   */
  log(base: number | ComplexLike): Complex;
  /**
   * The logarithm to base 10.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(-100, 0).log10(); // => 2+1.364…i
   * ```
   */
  log10(): Complex;
  /**
   * The square root whose real part is not negative. The cut is the negative real axis.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(3, 4).sqrt(); // => 2+1i
   * complex(-4, 0).sqrt(); // => 0+2i
   * ```
   */
  sqrt(): Complex;
  /**
   * z to a whole power, exact whenever the answer is representable. Any z to the power 0 is 1.
   *
   * @throws `RangeError` if n is not a safe integer.
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 1).powi(3); // => -2+2i
   * ```
   */
  powi(n: number): Complex;
  /**
   * The principal value of z to a real power. A whole power is `powi`, and 0 to a positive power is 0.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(-8, 0).powf(1 / 3); // => 1+1.732…i
   * ```
   */
  powf(exponent: number): Complex;
  /**
   * The principal value of z to the power w, exp(w·ln z). A real power is `powf`.
   * If the real part of w is positive, 0 to the power w is 0.
   *
   * @example
   * ```ts
   * import { Complex } from 'conformable';
   *
   * Complex.I.powc(Complex.I); // => 0.207…+0i
   * ```
   */
  powc(w: number | ComplexLike): Complex;

  /**
   * The sine.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 1).sin(); // => 1.298…+0.634…i
   * ```
   */
  sin(): Complex;
  /**
   * The cosine.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 1).cos(); // => 0.833…-0.988…i
   * ```
   */
  cos(): Complex;
  /**
   * The tangent.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 1).tan(); // => 0.271…+1.083…i
   * ```
   */
  tan(): Complex;
  /**
   * The inverse sine, with its real part in [−π/2, π/2]. The cuts are the real axis beyond ±1.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(2, 0).asin(); // => 1.570…+1.316…i
   * ```
   */
  asin(): Complex;
  /**
   * The inverse cosine, with its real part in [0, π]. The cuts are the real axis beyond ±1.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(2, 0).acos(); // => 0-1.316…i
   * ```
   */
  acos(): Complex;
  /**
   * The inverse tangent, with its real part in [−π/2, π/2]. The cuts are the imaginary axis beyond ±i.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(0, 2).atan(); // => 1.570…+0.549…i
   * ```
   */
  atan(): Complex;
  /**
   * The hyperbolic sine.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 1).sinh(); // => 0.634…+1.298…i
   * ```
   */
  sinh(): Complex;
  /**
   * The hyperbolic cosine.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 1).cosh(); // => 0.833…+0.988…i
   * ```
   */
  cosh(): Complex;
  /**
   * The hyperbolic tangent.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 1).tanh(); // => 1.083…+0.271…i
   * ```
   */
  tanh(): Complex;
  /**
   * The inverse hyperbolic sine, with its imaginary part in [−π/2, π/2]. The cuts are the imaginary axis beyond ±i.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(0, 2).asinh(); // => 1.316…+1.570…i
   * ```
   */
  asinh(): Complex;
  /**
   * The inverse hyperbolic cosine, whose real part is not negative. The cut is the real axis to the left of 1.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(-2, 0).acosh(); // => 1.316…+3.141…i
   * ```
   */
  acosh(): Complex;
  /**
   * The inverse hyperbolic tangent, with its imaginary part in [−π/2, π/2]. The cuts are the real axis beyond ±1.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(2, 0).atanh(); // => 0.549…+1.570…i
   * ```
   */
  atanh(): Complex;

  /**
   * Whether either part is NaN.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, NaN).isNaN(); // => true
   * ```
   */
  isNaN(): boolean;
  /**
   * Whether both parts are finite.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 2).isFinite(); // => true
   * complex(1, Infinity).isFinite(); // => false
   * ```
   */
  isFinite(): boolean;
  /**
   * Whether either part is infinite, even if the other is NaN.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(Infinity, NaN).isInfinite(); // => true
   * ```
   */
  isInfinite(): boolean;
  /**
   * Whether both parts are normal: neither is zero, subnormal, infinite or NaN.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, 2).isNormal(); // => true
   * complex(1, 0).isNormal(); // => false
   * ```
   */
  isNormal(): boolean;
  /**
   * Whether both parts are zero, of either sign.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(0, -0).isZero(); // => true
   * ```
   */
  isZero(): boolean;
  /**
   * Whether the parts are equal by `===`, so that 0 equals −0 and NaN equals nothing.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(2, 0).equals(2); // => true
   * complex(1, 2).equals({ re: 1, im: -2 }); // => false
   * ```
   */
  equals(w: number | ComplexLike): boolean;
  /**
   * Both parts rounded to single precision, as a `'c64'` matrix stores them.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(0.1, 0.5).fround(); // => 0.100000001…+0.5i
   * ```
   */
  fround(): Complex;

  /**
   * Both parts as text, such as `1-2i` or `-0+0i`. `Complex.parse` restores the decimal form exactly.
   *
   * @param radix - The base of the digits, from 2 to 36, and 10 by default.
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, -2).toString(); // => '1-2i'
   * complex(5, -2).toString(2); // => '101-10i'
   * ```
   */
  toString(radix?: number): string;
  /**
   * Both parts as text, with a fixed number of digits after the point.
   *
   * @param digits - How many, 0 by default.
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1.5, -2).toFixed(2); // => '1.50-2.00i'
   * ```
   */
  toFixed(digits?: number): string;
  /**
   * Both parts as text, in exponential notation.
   *
   * @param digits - The number of digits after the point, by default as many as each part needs.
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1500, -0.2).toExponential(1); // => '1.5e+3-2.0e-1i'
   * ```
   */
  toExponential(digits?: number): string;
  /**
   * Both parts as text, with a fixed number of significant digits.
   *
   * @param digits - How many. Without it, the text is that of `toString`.
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1.5, -20).toPrecision(3); // => '1.50-20.0i'
   * ```
   */
  toPrecision(digits?: number): string;
  /**
   * What `JSON.stringify` writes. It keeps NaN, the infinities and −0, and `Complex.from` reads it back.
   *
   * @example
   * ```ts
   * import { complex } from 'conformable';
   *
   * complex(1, Infinity).toJSON(); // => { re: 1, im: 'Infinity' }
   * ```
   */
  toJSON(): ComplexJson;
}

/** The static side of the Complex class. */
export interface ComplexConstructor {
  /**
   * Makes re + im·i. The imaginary part is 0 by default.
   *
   * @example
   * ```ts
   * import { Complex } from 'conformable';
   *
   * new Complex(3, 4); // => 3+4i
   * ```
   */
  new (re: number, im?: number): Complex;

  /** 0 + 0i. */
  readonly ZERO: Complex;
  /** 1 + 0i. */
  readonly ONE: Complex;
  /** The imaginary unit, 0 + 1i. */
  readonly I: Complex;

  /**
   * The real number re + 0i.
   *
   * @example
   * ```ts
   * import { Complex } from 'conformable';
   *
   * Complex.real(2); // => 2+0i
   * ```
   */
  real(this: void, re: number): Complex;
  /**
   * The imaginary number 0 + im·i.
   *
   * @example
   * ```ts
   * import { Complex } from 'conformable';
   *
   * Complex.imag(2); // => 0+2i
   * ```
   */
  imag(this: void, im: number): Complex;
  /**
   * Converts a real number, any `{ re, im }`, a pair `[re, im]`, or what `toJSON` wrote. For text, use `parse`.
   *
   * @example
   * ```ts
   * import { Complex } from 'conformable';
   *
   * Complex.from([1, 2]); // => 1+2i
   * Complex.from({ re: 3, im: -4 }); // => 3-4i
   * ```
   */
  from(this: void, value: number | ComplexLike | ComplexJson | readonly [re: number, im: number]): Complex;
  /**
   * The number with a given modulus and angle, r·(cos θ + i·sin θ).
   *
   * @param theta - The angle, in radians.
   * @example
   * ```ts
   * import { Complex } from 'conformable';
   *
   * Complex.fromPolar(2, Math.PI / 4); // => 1.414…+1.414…i
   * ```
   */
  fromPolar(this: void, r: number, theta: number): Complex;
  /**
   * Reads a complex number from text: a real part, an imaginary part that ends in `i` or `j`, or both in either order.
   * Numbers are decimal, or `Infinity`, `inf` or `NaN` in upper or lower case. Spaces, one pair of parentheses and the
   * Unicode minus are allowed.
   *
   * @throws `ParseError` for any other text, with the offset of the fault.
   * @example
   * ```ts
   * import { Complex } from 'conformable';
   *
   * Complex.parse('(1.5-2j)'); // => 1.5-2i
   * Complex.parse('−i + 1e3'); // => 1000-1i
   * ```
   */
  parse(this: void, text: string): Complex;
}

/** The class of complex numbers. {@link complex} makes one without `new`. */
export declare const Complex: ComplexConstructor;
