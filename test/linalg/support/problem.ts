// A check takes a problem, runs one factorization on matrices from it, and returns named ratios: each is an error
// over n·eps times the size of the data, and must be at most THRESHOLD. It throws if a structural promise is broken.
// Every file in ../checks exports `checks`, an object of them by name. checks.test.ts and soak.ts run them all.
import { readdirSync } from 'node:fs';
import { Matrix } from 'conformable';
import { epsilonOf, FLOAT_TYPES, isComplexType, seeded } from '../../support/random.js';
import { generators, KINDS } from './generators.js';

export const THRESHOLD = 30;

export async function loadChecks() {
  const folder = new URL('../checks/', import.meta.url);
  const files = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder).href)));
  return Object.assign({}, ...files.map((file) => file.checks));
}

/** A copy in double precision, times 2ᵉ. */
export function widened(a, exponent = 0) {
  const copy = a.cast(isComplexType(a.dtype) ? 'c128' : 'f64');
  const parts = copy.asSlice();
  for (let k = 0; k < parts.length && exponent !== 0; k++) parts[k] *= 2 ** exponent;
  return copy;
}

/** The square matrix, or the m×n one, with this vector on its diagonal. */
export function diagonal(values, m = values.nrows, n = m) {
  return Matrix.fromFn(m, n, (i, j) => (i === j ? values.get(i, 0) : 0), values.dtype);
}

/** Throws unless every entry more than `band` below the diagonal is exactly zero. */
export function requireUpper(what, a, band = 0) {
  const below = Matrix.fromFn(a.nrows, a.ncols, (i, j) => (i > j + band ? a.get(i, j) : 0), a.dtype);
  if (below.asSlice().some((x) => x !== 0)) throw new Error(`${what} is not zero below its band`);
}

/** The problem with this seed. The seed picks the type, the kind and the scale; `sizes` is the list to pick m and n from. */
export function makeProblem(seed, sizes) {
  const random = seeded(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const dtype = FLOAT_TYPES[seed % 4];
  const kind = KINDS[(seed >> 2) % KINDS.length];
  const eps = epsilonOf(dtype);
  // Near overflow and underflow, with room for norms above and for eps times the data below.
  const exponent = pick(eps > 1e-10 ? [0, 0, 110, -76] : [0, 0, 1000, -910]);
  const n = pick(sizes);
  const m = pick([n, pick(sizes), pick([1, 2, 3 * n])]);
  const unit = Math.max(1, n) * eps;
  const make = generators(random, dtype, kind);
  const input = (a, e = exponent) => widened(a, e).cast(dtype);
  const unitOf = (a) => Math.max(1, a.nrows, a.ncols) * eps;
  const ratio = (error, size) => (error === 0 ? 0 : error / size);

  return {
    label: `seed ${seed}: ${dtype} ${kind}, m = ${m}, n = ${n}, scaled by 2^${exponent}`,
    ...{ random, pick, dtype, kind, m, n, eps, unit, exponent, ratio },
    /** The generators, unscaled and in double precision. */
    make,
    /** Scales a generated matrix, by 2^exponent unless told otherwise, and rounds it to the problem's type. */
    input,
    general: () => input(make.general(m, n)),
    square: () => input(make.square(n)),
    hermitian: () => input(make.hermitian(n)),
    positiveDefinite: (floor) => input(make.positiveDefinite(n, floor)),
    /** An input, or a factor that scales with it, in double precision and with the scale taken out. */
    unscaled: (a) => widened(a, -exponent),
    /** ‖product − A‖ over max(m, n)·eps·‖A‖, for unscaled matrices. */
    residual: (product, a) => ratio(product.sub(a).norm(), unitOf(a) * a.norm()),
    /** ‖Qᴴ·Q − I‖ over max(m, n)·eps. */
    orthogonality(q) {
      const wide = widened(q);
      return wide.adjoint().mul(wide).sub(Matrix.identity(q.ncols)).norm() / unitOf(q);
    },
  };
}

/** The ratios of a check, with the problem named in any error. */
export function runCheck(check, problem) {
  try {
    return Object.entries(check(problem));
  } catch (cause) {
    throw new Error(`${problem.label}: ${cause.message}`, { cause });
  }
}
