// Each comparator as a rule for pairs of entries.
import type { ComplexLike } from '../../types/complex.js';
import { type Dense, describe, epsilonOf, isSingle, requireFloating } from '../matrix/index.js';
import { distance, gap, relativeDistance, ulpsBetween } from './distance.js';

export interface Rule {
  readonly criterion: string;
  accepts(x: ComplexLike, y: ComplexLike): boolean;
  error(x: ComplexLike, y: ComplexLike): number;
  /** The error of a pair that fails, as a sentence. */
  explain(x: ComplexLike, y: ComplexLike): string;
}

const OPTIONS = { exact: [], abs: ['tol'], ulp: ['tol'], float: ['eps', 'ulp'], norm: ['tol'] } as const;

type Name = keyof typeof OPTIONS;

/** A comparator that has been checked, with its defaults filled in. */
export interface Settings {
  readonly comp: Name;
  readonly tol: number;
  readonly eps: number;
  readonly ulp: number;
}

function isName(comp: unknown): comp is Name {
  return typeof comp === 'string' && Object.hasOwn(OPTIONS, comp);
}

/** Checks the options for comparing with `m`. One that would be ignored is refused, lest a test check less than it says. */
export function checkComparator(op: string, m: Pick<Dense, 'dtype'>, options: unknown = {}): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${op}: expected options such as { comp: 'abs', tol }, got ${describe(options)}`);
  }
  const { comp = 'exact', ...given }: Record<string, unknown> = { ...options };
  if (!isName(comp)) {
    throw new TypeError(`${op}: comp ${describe(comp)} is not one of ${Object.keys(OPTIONS).join(', ')}`);
  }
  if (comp === 'ulp' || comp === 'float') requireFloating('comp', m);
  const known: readonly string[] = OPTIONS[comp];
  const stray = Object.keys(given).find((key) => given[key] !== undefined && !known.includes(key));
  if (stray !== undefined) throw new TypeError(`${op}: '${comp}' has no option ${describe(stray).slice(1, -1)}`);

  function tolerance(key: string, fallback?: number): number {
    if (!known.includes(key)) return 0;
    const value = given[key] === undefined ? fallback : given[key];
    if (typeof value !== 'number') throw new TypeError(`${op}: ${key} must be a number, not ${describe(value)}`);
    if (!(value >= 0)) throw new RangeError(`${op}: ${key} must be 0 or more, not ${value}`);
    return value;
  }

  return { comp, tol: tolerance('tol'), eps: tolerance('eps', epsilonOf(m.dtype)), ulp: tolerance('ulp', 4) };
}

function explainAbsolute(x: ComplexLike, y: ComplexLike): string {
  return `Absolute error: ${distance(x, y)}.`;
}

function absoluteRule(criterion: string, accepts: Rule['accepts']): Rule {
  return { criterion, accepts, error: distance, explain: explainAbsolute };
}

/** The rule for comparing two matrices of one shape and precision. */
export function ruleFor({ comp, tol, eps, ulp }: Settings, first: Dense, second: Dense): Rule {
  const single = isSingle(first.dtype);
  const unit = single ? 'ulp in single precision' : 'ulp';
  const ulps = (x: ComplexLike, y: ComplexLike): number =>
    Math.max(ulpsBetween(x.re, y.re, single), ulpsBetween(x.im, y.im, single));
  const explainUlps = (x: ComplexLike, y: ComplexLike): string => {
    if (Number.isNaN(distance(x, y))) return 'NaN matches nothing.';
    return Number.isNaN(ulps(x, y)) ? 'The signs differ.' : `Distance: ${ulps(x, y)} ulp.`;
  };

  switch (comp) {
    case 'exact':
      return absoluteRule('exact equality, x === y', (x, y) => x.re === y.re && x.im === y.im);
    case 'abs':
      return absoluteRule(`absolute difference, |x - y| <= ${tol}`, (x, y) => distance(x, y) <= tol);
    case 'norm': {
      const relative = relativeDistance(first, second);
      const holds = relative <= tol && relative < Infinity;
      return absoluteRule(
        `relative Frobenius norm, ‖x - y‖ / max(‖x‖, ‖y‖) <= ${tol}, which here is ${relative}`,
        (x, y) => holds || distance(x, y) === 0,
      );
    }
    case 'ulp':
      return {
        criterion: `distance of at most ${tol} ${unit}`,
        accepts: (x, y) => ulps(x, y) <= tol,
        error: ulps,
        explain: explainUlps,
      };
    case 'float': {
      const isNear = (x: number, y: number): boolean => gap(x, y) <= eps || ulpsBetween(x, y, single) <= ulp;
      return {
        criterion: `|x - y| <= ${eps}, or else a distance of at most ${ulp} ${unit}`,
        accepts: (x, y) => isNear(x.re, y.re) && isNear(x.im, y.im),
        error: distance,
        explain: (x, y) => `${explainAbsolute(x, y)} ${explainUlps(x, y)}`,
      };
    }
  }
}
