// The Complex class, documented in types/complex.ts. Arithmetic takes its usual path here and its rare ones elsewhere.
import type { ComplexJson, ComplexLike, Complex as Documented } from '../../types/complex.js';
import { product, quotient, textbookProduct } from './arithmetic.js';
import { checkReal, partsOf, refuse, refuseParts } from './checks.js';
import { cosh, exp, logarithm, polar, realPower, sinh, sqrt, tanh } from './exponential.js';
import { acos, acosh, asin, atanh } from './inverse.js';
import { bothFinite, copySign, eitherInfinite, MIN_NORMAL, modulus, UNDERFLOW_FREE } from './parts.js';
import { format, parse, partFromJson, partToJson } from './text.js';

type Operand = number | ComplexLike;

export class Complex implements Documented {
  // Bundlers rename classes, and this is the name that console.log prints.
  static readonly name: string = 'Complex';
  static readonly ZERO: Complex = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Complex(0));
  static readonly ONE: Complex = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Complex(1));
  static readonly I: Complex = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ new Complex(0, 1));

  // Declared and not defined: a field that starts undefined would make every later read check its type.
  declare readonly re: number;
  declare readonly im: number;

  constructor(re: number, im: number = 0) {
    this.re = checkReal('Complex', re);
    this.im = checkReal('Complex', im);
  }

  static real(re: number): Complex {
    return new Complex(checkReal('real', re));
  }

  static imag(im: number): Complex {
    return new Complex(0, checkReal('imag', im));
  }

  static from(value: Operand | ComplexJson | readonly [number, number]): Complex {
    if (typeof value === 'number') return new Complex(value);
    const parts: readonly unknown[] = Array.isArray(value)
      ? value
      : [(value as ComplexJson)?.re, (value as ComplexJson)?.im];
    const [re, im] = parts.map(partFromJson);
    if (parts.length === 2 && typeof re === 'number' && typeof im === 'number') return new Complex(re, im);
    return refuse('from', 'a number, { re, im } or [re, im]', value);
  }

  static fromPolar(r: number, theta: number): Complex {
    return wrap(polar(checkReal('fromPolar', r), checkReal('fromPolar', theta)));
  }

  static parse(text: string): Complex {
    return typeof text === 'string' ? wrap(parse(text)) : refuse('parse', 'a string', text);
  }

  add(w: Operand): Complex {
    if (arguments.length > 1) refuseParts('add', arguments);
    if (typeof w === 'number') return new Complex(this.re + w, this.im);
    const { re, im } = partsOf('add', w);
    return new Complex(this.re + re, this.im + im);
  }

  sub(w: Operand): Complex {
    if (arguments.length > 1) refuseParts('sub', arguments);
    const { re, im } = partsOf('sub', w);
    return new Complex(this.re - re, this.im - im);
  }

  mul(w: Operand): Complex {
    if (arguments.length > 1) refuseParts('mul', arguments);
    if (typeof w === 'number') return this.scale(w);
    const { re: a, im: b } = this;
    const { re: c, im: d } = partsOf('mul', w);
    let re = a * c - b * d;
    let im = a * d + b * c;
    if (!(Math.abs(re) + Math.abs(im) < Infinity)) ({ re, im } = product(a, b, c, d));
    return new Complex(re, im);
  }

  div(w: Operand): Complex {
    if (arguments.length > 1) refuseParts('div', arguments);
    const { re: a, im: b } = this;
    const { re: c, im: d } = partsOf('div', w);
    const divisor = c * c + d * d;
    const reTerms = Math.abs(a * c) + Math.abs(b * d);
    const imTerms = Math.abs(b * c) + Math.abs(a * d);
    let re = (a * c + b * d) / divisor;
    let im = (b * c - a * d) / divisor;
    // Testing c·d also diverts a divisor on an axis, for which two real divisions round better.
    const noUnderflow = Math.abs(c * d) > UNDERFLOW_FREE && reTerms > UNDERFLOW_FREE && imTerms > UNDERFLOW_FREE;
    if (!(noUnderflow && divisor + reTerms + imTerms < Infinity)) ({ re, im } = quotient(a, b, c, d));
    return new Complex(re, im);
  }

  mulFixed(w: Operand): Complex {
    if (arguments.length > 1) refuseParts('mulFixed', arguments);
    const { re, im } = partsOf('mulFixed', w);
    return wrap(textbookProduct(this.re, this.im, re, im));
  }

  divFixed(w: Operand): Complex {
    if (arguments.length > 1) refuseParts('divFixed', arguments);
    const { re: a, im: b } = this;
    const { re: c, im: d } = partsOf('divFixed', w);
    const divisor = c * c + d * d;
    return new Complex((a * c + b * d) / divisor, (b * c - a * d) / divisor);
  }

  neg(): Complex {
    return new Complex(-this.re, -this.im);
  }

  inv(): Complex {
    const { re, im } = Complex.ONE.div(this);
    return new Complex(copySign(re, this.re), copySign(this.isZero() ? 0 : im, -this.im));
  }

  conj(): Complex {
    return new Complex(this.re, -this.im);
  }

  scale(factor: number): Complex {
    return new Complex(this.re * checkReal('scale', factor), this.im * factor);
  }

  unscale(divisor: number): Complex {
    return new Complex(this.re / checkReal('unscale', divisor), this.im / divisor);
  }

  abs(): number {
    return modulus(this.re, this.im);
  }

  arg(): number {
    return Math.atan2(this.im, this.re);
  }

  normSqr(): number {
    return this.re * this.re + this.im * this.im;
  }

  toPolar(): [number, number] {
    return [this.abs(), this.arg()];
  }

  exp(): Complex {
    return wrap(exp(this.re, this.im));
  }

  expf(base: Operand): Complex {
    return wrap(partsOf('expf', base)).powc(this);
  }

  ln(): Complex {
    return wrap(logarithm(this.re, this.im, Math.log));
  }

  log(base: Operand): Complex {
    if (base === 10) return this.log10();
    if (base === 2) return wrap(logarithm(this.re, this.im, Math.log2));
    return this.ln().div(wrap(partsOf('log', base)).ln());
  }

  log10(): Complex {
    return wrap(logarithm(this.re, this.im, Math.log10));
  }

  sqrt(): Complex {
    return wrap(sqrt(this.re, this.im));
  }

  powi(n: number): Complex {
    if (Number.isSafeInteger(checkReal('powi', n))) return this.powf(n);
    throw new RangeError(`powi: ${n} is not a safe integer; use powf()`);
  }

  powf(exponent: number): Complex {
    return wrap(realPower(this.re, this.im, checkReal('powf', exponent)));
  }

  powc(w: Operand): Complex {
    if (arguments.length > 1) refuseParts('powc', arguments);
    const { re, im } = partsOf('powc', w);
    return im === 0 ? this.powf(re) : this.ln().mul(w).exp();
  }

  sin(): Complex {
    return quarterTurned(sinh, this);
  }

  cos(): Complex {
    return wrap(cosh(-this.im, this.re));
  }

  tan(): Complex {
    return quarterTurned(tanh, this);
  }

  asin(): Complex {
    return wrap(asin(this.re, this.im));
  }

  acos(): Complex {
    return wrap(acos(this.re, this.im));
  }

  atan(): Complex {
    return quarterTurned(atanh, this);
  }

  sinh(): Complex {
    return wrap(sinh(this.re, this.im));
  }

  cosh(): Complex {
    return wrap(cosh(this.re, this.im));
  }

  tanh(): Complex {
    return wrap(tanh(this.re, this.im));
  }

  asinh(): Complex {
    return quarterTurned(asin, this);
  }

  acosh(): Complex {
    return wrap(acosh(this.re, this.im));
  }

  atanh(): Complex {
    return wrap(atanh(this.re, this.im));
  }

  isNaN(): boolean {
    return Number.isNaN(this.re) || Number.isNaN(this.im);
  }

  isFinite(): boolean {
    return bothFinite(this.re, this.im);
  }

  isInfinite(): boolean {
    return eitherInfinite(this.re, this.im);
  }

  isNormal(): boolean {
    return this.isFinite() && Math.abs(this.re) >= MIN_NORMAL && Math.abs(this.im) >= MIN_NORMAL;
  }

  isZero(): boolean {
    return this.re === 0 && this.im === 0;
  }

  equals(w: Operand): boolean {
    if (arguments.length > 1) refuseParts('equals', arguments);
    const { re, im } = partsOf('equals', w);
    return this.re === re && this.im === im;
  }

  fround(): Complex {
    return new Complex(Math.fround(this.re), Math.fround(this.im));
  }

  toString(radix?: number): string {
    return format(this, (x) => x.toString(radix));
  }

  toFixed(digits?: number): string {
    return format(this, (x) => x.toFixed(digits));
  }

  toExponential(digits?: number): string {
    return format(this, (x) => x.toExponential(digits));
  }

  toPrecision(digits?: number): string {
    return format(this, (x) => x.toPrecision(digits));
  }

  toJSON(): ComplexJson {
    return { re: partToJson(this.re), im: partToJson(this.im) };
  }
}

function wrap({ re, im }: ComplexLike): Complex {
  return new Complex(re, im);
}

/** −i·f(i·z), for an odd f that commutes with conjugation. That is f with the parts swapped before and after. */
function quarterTurned(f: (x: number, y: number) => ComplexLike, z: ComplexLike): Complex {
  const { re, im } = f(z.im, z.re);
  return new Complex(im, re);
}
