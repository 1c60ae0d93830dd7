// The run-time twin of types/formula/syntax.ts: the same grammar and sentences, by recursive descent.
//
//   sum      = product { ('+' | '-') product }
//   product  = factor { ('*' | '/' | '\' | '.*' | './') factor }
//   factor   = { '-' } atom { "'" | ".'" | '^' exponent }
//   exponent = ['-'] digits | '(' ['-'] digits ')'
//   atom     = number | name | '(' sum ')' | 'inv' '(' sum ')' | 'kron' '(' sum ',' sum ')'
import { ParseError } from '../errors.js';
import { describe } from '../matrix/index.js';

const KINDS = ['number', '+', '-', '*', '/', '\\', '.*', './', 'kron', '^', 'neg', "'", ".'", 'inv'] as const;

export type Operator = Exclude<(typeof KINDS)[number], 'number'>;

/** A part of a formula. Its value is kept in a numbered slot, where later parts find it. */
export interface Part {
  readonly text: string;
  readonly slot: number;
}

export interface Step extends Part {
  readonly operator: Operator | 'number';
  /** The slots of the two operands, which are the same if there is only one. */
  readonly left: number;
  readonly right: number;
  /** The value of a number. */
  readonly value: number;
}

/** Each name once, and the steps in the order of evaluation. The last slot holds the whole. */
export interface Program {
  readonly names: readonly Part[];
  readonly steps: readonly Step[];
}

const MAX_LENGTH = 4096;
const MAX_DEPTH = 64;

const SPACE = /[ \t\r\n]*/y;
const NAME = /(?!\d)[\wΑ-ΡΣ-Ωα-ωϑϕϖϰϱϵµ]+/y;
/** The dot of `2.*A` belongs to the operator. */
const NUMBER = /(\d+(\.(?![*/\\^'])\d*)?|\.\d+)([eE][+-]?\d+)?/y;
const ADDITIVE = /[+-]/y;
const MULTIPLICATIVE = /\.?[*/]|\\/y;
const POSTFIX = /\.?'|\^/y;

/** Text of a formula for a message: on one line, in quotes, and cut if it is long. */
export function quote(text: string): string {
  return describe(text.replace(/[ \t\r\n]+/g, ' '));
}

/** The same without the quotes, for a name or a part. */
export function excerpt(text: string): string {
  return quote(text).slice(1, -1);
}

export function parse(formula: string): Program {
  if (formula.length > MAX_LENGTH) throw new RangeError(`calc: the formula is longer than ${MAX_LENGTH} characters`);
  const steps: Step[] = [];
  const names = new Map<string, Part>();
  /** Where the last word ended, and where the next begins. */
  let [end, at] = [0, 0];

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const word = pattern.exec(formula)?.[0];
    if (word !== undefined) {
      SPACE.lastIndex = end = at + word.length;
      at = end + SPACE.exec(formula)![0].length;
    }
    return word;
  }

  function expected(what: string, offset: number = at): never {
    const place = offset < formula.length ? quote(formula.slice(offset)) : 'the end';
    throw new ParseError(`calc: expected ${what} at ${place}`, { offset });
  }

  function emit(word: string, start: number, left: number, right: number = left, value: number = 0): number {
    // The list's own string, so that later comparisons are by identity.
    const operator = KINDS.find((kind) => kind === word)!;
    const slot = names.size + steps.length;
    steps.push({ text: formula.slice(start, end), slot, operator, left, right, value });
    return slot;
  }

  function chain(operators: RegExp, operand: () => number): number {
    const start = at;
    let left = operand();
    for (let operator; (operator = take(operators));) left = emit(operator, start, left, operand());
    return left;
  }

  function sum(depth: number): number {
    if (depth > MAX_DEPTH) throw new RangeError(`calc: the formula is nested more than ${MAX_DEPTH} deep`);
    return chain(ADDITIVE, () => chain(MULTIPLICATIVE, () => factor(depth)));
  }

  function factor(depth: number): number {
    const signs: number[] = [];
    let start = at;
    for (; take(/-/y); start = at) signs.push(start);
    let value = atom(depth);
    for (let operator; (operator = take(POSTFIX));) {
      value = emit(operator, start, value, operator === '^' ? exponent() : value);
    }
    return signs.reduceRight((negated, sign) => emit('neg', sign, negated), value);
  }

  function exponent(): number {
    const isBracketed = take(/\(/y);
    const sign = take(/-/y) ?? '';
    const start = at;
    const digits = take(NUMBER) ?? '';
    if (!/^\d+$/.test(digits)) expected('a whole number', start);
    if (isBracketed && !take(/\)/y)) expected(')');
    return emit('number', start, 0, 0, Number(sign + digits));
  }

  function atom(depth: number): number {
    const start = at;
    const number = take(NUMBER);
    if (number) return emit('number', start, 0, 0, Number(number));
    const name = take(NAME);
    if (!take(/\(/y)) {
      if (!name) expected('a name, a number or (');
      if (!names.has(name)) names.set(name, { text: name, slot: names.size + steps.length });
      return names.get(name)!.slot;
    }
    if (name && name !== 'inv' && name !== 'kron') {
      throw new ParseError(`calc: ${excerpt(name)} is not a function; there are inv and kron`, { offset: start });
    }
    const left = sum(depth + 1);
    if (name === 'kron' && !take(/,/y)) expected('an operator or ,');
    const right = name === 'kron' ? sum(depth + 1) : left;
    if (!take(/\)/y)) expected('an operator or )');
    return name ? emit(name, start, left, right) : left;
  }

  take(SPACE);
  sum(0);
  if (at < formula.length) expected('an operator');
  return { names: [...names.values()], steps };
}
