/** Any value with real and imaginary parts, such as one from complex.js, mathjs or another copy of this package. */
export interface ComplexLike {
  /** The real part. */
  readonly re: number;
  /** The imaginary part. */
  readonly im: number;
}

/** An immutable complex number in double precision. */
export interface Complex extends ComplexLike {
  /** The parts as text, such as `1+2i`. */
  toString(): string;
}

/** The constructor of complex numbers. */
export interface ComplexConstructor {
  /** Makes re + im·i. */
  new (re: number, im?: number): Complex;
}

/** The class of complex numbers. */
export declare const Complex: ComplexConstructor;
