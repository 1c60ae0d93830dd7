import type { Complex as ComplexValue, ComplexConstructor } from '../../types/complex.js';

export const Complex: ComplexConstructor = class {
  constructor(
    readonly re: number,
    readonly im: number = 0,
  ) {}

  toString(): string {
    return `${this.re}${this.im < 0 ? '' : '+'}${this.im}i`;
  }
};

/** Makes re + im·i. */
export function complex(re: number, im: number = 0): ComplexValue {
  return new Complex(re, im);
}
