import type { Formula } from '../../types/formula/formula.js';
import { describe } from '../matrix/index.js';
import { evaluate } from './evaluate.js';
import { parse, type Program } from './parse.js';

/** The cache starts again when its formulas pass this many characters, which bounds their steps too. */
const CACHE_LENGTH = 65536;

const cache = /* @__PURE__ */ new Map<string, Program>();
let cachedLength = 0;

function parseAndKeep(formula: string): Program {
  if (typeof formula !== 'string')
    throw new TypeError(`calc: expected a formula in a string, got ${describe(formula)}`);
  const program = parse(formula);
  cachedLength += formula.length;
  if (cachedLength > CACHE_LENGTH) {
    cache.clear();
    cachedLength = formula.length;
  }
  cache.set(formula, program);
  return program;
}

/**
 * Evaluates a formula in MATLAB's notation, whose syntax, shapes and entry types the compiler checks.
 *
 * It takes `+ - * / \ .* ./`, `'` (adjoint) and `.'` (transpose), `^` with a whole number, unary minus, parentheses,
 * numbers, `inv(A)` and `kron(A, B)`. `A \ B` and `B / A` solve a square system, and form no inverse.
 * A formula of type `string` is checked at run time alone.
 *
 * @shapes Each operator follows the rule of its method: R×C by C×K gives R×K
 * @param operands - Matrices, views, numbers and complex numbers, as the object's own properties.
 * @returns A new matrix with the bits of the same chain of methods, or a scalar if the formula names no matrix.
 * @throws `ParseError` for bad syntax, `RangeError` for over 4,096 characters or 64 levels of parentheses, `TypeError`
 * for an unknown name, and what each operator's method throws.
 * @example
 * ```ts
 * import { matrix, vector } from 'conformable';
 * import { calc } from 'conformable/formula';
 *
 * const A = matrix([[1, 2, 3], [4, 5, 6]]);
 * const x = vector([1, 0, 1]);
 * calc('2 * A * x', { A, x }); // => [8, 20]
 * calc("A * A'", { A }); // => [[14, 32], [32, 77]]
 * calc('A * A', { A }); // error: A * A: cannot multiply 2×3 by 2×3
 * ```
 */
export function calc<S extends string, Operands extends object>(
  this: Formula.Check<S, Operands>,
  formula: S,
  operands: Operands,
): Formula.Result<S, Operands>;
export function calc(formula: string, operands: object): unknown {
  // A rest parameter would make an array at every call.
  const program = cache.get(formula) ?? parseAndKeep(formula);
  if (typeof operands === 'object' && operands) return evaluate(program, operands);
  throw new TypeError(`calc: expected an object of operands, got ${describe(operands)}`);
}
