import type { ComplexConstructor, Complex as ComplexValue } from '../../types/complex.js';
import { Complex as ComplexClass } from './class.js';

export const Complex: ComplexConstructor = ComplexClass;

/**
 * Makes re + im·i. The imaginary part is 0 by default.
 *
 * @example
 * ```ts
 * import { complex } from 'conformable';
 *
 * complex(3, 4).abs(); // => 5
 * complex(2); // => 2+0i
 * ```
 */
export function complex(re: number, im: number = 0): ComplexValue {
  return new ComplexClass(re, im);
}
