// The operators of a formula on real and complex numbers.
import type { Complex as ComplexValue } from '../../types/complex.js';
import { Complex } from '../complex/index.js';
import type { Operator } from './parse.js';

export type Scalar = number | ComplexValue;

/** An operator with one operand is given it twice. */
export function applyToScalars(operator: Operator, a: Scalar, b: Scalar): Scalar {
  const areReal = typeof a === 'number' && typeof b === 'number';
  switch (operator) {
    case '+':
      return areReal ? a + b : Complex.from(a).add(b);
    case '-':
      return areReal ? a - b : Complex.from(a).sub(b);
    case '*':
    case '.*':
    case 'kron':
      return typeof a !== 'number' ? a.mul(b) : typeof b !== 'number' ? b.mul(a) : a * b;
    case '/':
    case './':
      return areReal ? a / b : Complex.from(a).div(b);
    case '\\':
      return applyToScalars('/', b, a);
    case '^':
      // `**` rounds differently on each engine.
      return typeof a === 'number' ? new Complex(a).powi(b as number).re : a.powi(b as number);
    case 'inv':
      return typeof a === 'number' ? 1 / a : a.inv();
    case 'neg':
      return typeof a === 'number' ? -a : a.neg();
    case "'":
      return typeof a === 'number' ? a : a.conj();
    case ".'":
      return a;
  }
}
