// Test matrices in the manner of LAPACK's suite: chosen spectra and structures, hidden by random unitary transforms.
// All are in double precision with entries of order 1 at most; problem.ts scales and rounds them.
import { complex, Matrix } from 'conformable';
import { epsilonOf, isComplexType, randomMatrix } from '../../support/random.js';

/** Values from 1 downwards, for a condition number of up to 1/eps. */
const SPECTRA = {
  arithmetic: (k, n, eps) => 1 - (k / Math.max(1, n - 1)) * (1 - eps),
  geometric: (k, n, eps) => eps ** (k / Math.max(1, n - 1)),
  oneLarge: (k, n, eps) => (k === 0 ? 1 : eps),
  oneSmall: (k, n, eps) => (k === n - 1 ? eps : 1),
  clustered: (k, n, eps) => (k < n / 2 ? 1 : 0.25) * (1 - 4 * eps * k),
  repeated: (k) => 1 / (1 + Math.floor(k / 3)),
  deficient: (k, n) => (k < n / 2 ? 1 / (k + 1) : 0),
};

/** Structures that are used as they stand. Each gives entry (i, j). */
const STRUCTURES = {
  random: ({ entry }) => entry,
  zero: () => () => 0,
  identity: () => (i, j) => +(i === j),
  ones: () => () => 1,
  smallIntegers:
    ({ random }) =>
    () =>
      Math.floor(3 * random()) - 1,
  sparse:
    ({ random, entry, n }) =>
    () =>
      random() < 2 / n ? entry() : 0,
  triangular:
    ({ entry }) =>
    (i, j) =>
      i <= j ? entry() : 0,
  graded:
    ({ entry, n, eps }) =>
    (i, j) =>
      entry(eps ** ((i + j) / n)),
  gradedUpwards:
    ({ entry, n, eps }) =>
    (i, j) =>
      entry(eps ** (2 - (i + j + 2) / n)),
  unbalanced({ random, entry, n, eps }) {
    const scales = Array.from({ length: n }, () => eps ** (random() / 2));
    return (i, j) => entry((Math.sqrt(eps) * scales[i]) / scales[j]);
  },
  wildEntries:
    ({ random, entry, eps }) =>
    (i, j) =>
      entry(i + j === 0 ? 1 : eps ** (3 * random())),
  jordan:
    ({ random }) =>
    (i, j) =>
      i === j ? 0.5 : j === i + 1 && random() < 0.8 ? 1 : 0,
  lowerJordan: () => (i, j) => +(i === j + 1),
  perturbedJordan:
    ({ n, eps }) =>
    (i, j) =>
      j === i || j === i + 1 ? 1 : i === n - 1 && j === 0 ? eps : 0,
  cyclic:
    ({ n }) =>
    (i, j) =>
      +(i === (j + 1) % n),
  permutation({ random, n }) {
    const order = Array.from({ length: n }, (_, k) => [random(), k]).sort(([x], [y]) => x - y);
    return (i, j) => +(order[i][1] === j);
  },
  companion:
    ({ entry }) =>
    (i, j) =>
      i === 0 ? entry() : +(i === j + 1),
  zeroDiagonal:
    ({ random }) =>
    (i, j) =>
      Math.abs(i - j) === 1 ? (i > j ? 1 : -1) * (random() < 0.8 ? 1 : 1e-9) : 0,
  gluedWilkinson:
    ({ eps }) =>
    (i, j) =>
      i === j ? Math.abs((i % 7) - 3) / 3 : Math.abs(i - j) === 1 ? (Math.max(i, j) % 7 ? 1 / 3 : Math.sqrt(eps)) : 0,
};

export const KINDS = [...Object.keys(STRUCTURES), ...Object.keys(SPECTRA), 'hiddenJordan'];

export function generators(random, dtype, kind) {
  const eps = epsilonOf(dtype);
  const wide = isComplexType(dtype) ? 'c128' : 'f64';
  const part = (size) => size * (2 * random() - 1);
  const entry = (size = 1) => (wide === 'c128' ? complex(part(size), part(size)) : part(size));
  const fromFn = (m, n, f) => Matrix.fromFn(m, n, f, wide);
  const sign = () => (random() < 0.5 ? -1 : 1);
  const spectrum = (k, n) => (SPECTRA[kind] ?? SPECTRA.geometric)(k, n, eps);

  /** A product of three random reflectors, which is dense and owes nothing to the factorizations under test. */
  function unitary(n) {
    let q = Matrix.identity(n, wide);
    for (let k = 0; k < 3 && n > 0; k++) {
      const v = randomMatrix(random, n, 1, wide).normalize();
      q = q.sub(q.mul(v.add(v)).mul(v.adjoint()));
    }
    return q;
  }

  const similar = (a, q = unitary(a.nrows)) => q.mul(a).mul(q.adjoint());

  function structured(m, n, name = kind) {
    const at = STRUCTURES[name]({ random, entry, eps, n: Math.max(m, n) });
    return fromFn(m, n, name === 'random' ? () => entry() : at);
  }

  const hermitianPart = (a) => {
    const mirrored = a.add(a.adjoint());
    return mirrored.mul(fromFn(a.nrows, a.nrows, (i, j) => (i === j ? 0.5 : 0)));
  };

  return {
    unitary,

    /** An m×n matrix; a spectrum gives its singular values. */
    general(m, n) {
      if (kind in STRUCTURES) return structured(m, n);
      const core =
        kind in SPECTRA
          ? fromFn(m, n, (i, j) => (i === j ? spectrum(i, Math.min(m, n)) : 0))
          : structured(m, n, 'jordan');
      return unitary(m).mul(core).mul(unitary(n));
    },

    /** A square matrix; a spectrum gives the sizes of its eigenvalues, some of them in conjugate pairs. */
    square(n) {
      if (kind in STRUCTURES) return structured(n, n);
      if (!(kind in SPECTRA)) return similar(structured(n, n, 'jordan'));
      const departure = random() < 0.5 ? 0 : 1;
      const t = fromFn(n, n, (i, j) => (i === j ? sign() * spectrum(i, n) : i < j ? entry(departure) : 0));
      for (let k = 0; k + 1 < n; k += 2) {
        if (random() < 0.5) continue;
        const size = spectrum(k, n);
        [0.6, 0.8, -0.8, 0.6].forEach((x, at) => t.set(k + (at & 1), k + (at >> 1), size * x));
      }
      return similar(t);
    },

    /** An exactly Hermitian matrix; a spectrum gives the sizes of its eigenvalues. */
    hermitian(n) {
      if (kind in STRUCTURES) return hermitianPart(structured(n, n));
      return hermitianPart(similar(fromFn(n, n, (i, j) => (i === j ? sign() * spectrum(i, n) : 0))));
    },

    /** A Hermitian matrix whose eigenvalues run from about 1 down to no less than `floor`. */
    positiveDefinite(n, floor = 20 * n * eps) {
      const values = fromFn(n, n, (i, j) => (i === j ? Math.max(floor, spectrum(i, n)) : 0));
      return hermitianPart(kind === 'identity' ? values : similar(values));
    },
  };
}
