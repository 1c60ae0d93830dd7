// Structured matrices that users bring. Random ones never reach the paths that these take.
// A family takes n and a source of numbers in [0, 1), and gives entry (i, j).
const band = (...diagonals) => () => (i, j) => diagonals[Math.abs(i - j)] ?? 0; // prettier-ignore

function kernel(width, f) {
  return (n, random) => {
    const points = Array.from({ length: n }, () => Array.from({ length: width }, () => 2 * random() - 1));
    const sum = (i, j, term) => points[i].reduce((total, x, k) => total + term(x, points[j][k]), 0);
    return (i, j) =>
      f({ dot: sum(i, j, (x, y) => x * y), square: sum(i, j, (x, y) => (x - y) ** 2), same: +(i === j) });
  };
}

/** The entries are asked for once each, so a family may draw a number for each. */
const drawn = (f) => (n, random) => (i, j) => f(i, j, 2 * random() - 1, n);

export const DEFINITE = {
  cubicKernel: kernel(3, ({ dot, same }) => (1 + dot) ** 3 + same / 8),
  radialKernel: kernel(2, ({ square, same }) => Math.exp(-8 * square) + same / 64),
  autoregression: () => (i, j) => 0.875 ** Math.abs(i - j),
  brownianMotion: () => (i, j) => 1 + Math.min(i, j),
  brownianBridge: (n) => (i, j) => (1 + Math.min(i, j)) * (n - Math.max(i, j)),
  spline: band(4, 1),
  string: band(2, -1),
  arrow: (n) => (i, j) => (i === j ? (i > 0 ? 2 : n) : +(i === 0 || j === 0)),
  equalCorrelation: () => (i, j) => (i === j ? 1 : 0.9375),
};

export const FAMILIES = {
  ...DEFINITE,
  laterIndex: () => (i, j) => 1 + Math.max(i, j),
  distanceOnLine: () => (i, j) => Math.abs(i - j) + +(i + j === 0),
  lowerRamp: () => (i, j) => (i >= j ? 1 + (i - j) / 8 : 0),
  convection: () => (i, j) => (i === j ? -2.25 : j === i + 1 ? 0.5 : j === i - 1 ? 1.5 : 0),
  skewedToeplitz: () => (i, j) => (i > j ? 0.5 ** (i - j) : 0.75 ** (j - i)),
  birthAndDeath: () => (i, j) => (i === j ? -1.25 - i / 8 : j === i + 1 ? 1 : j === i - 1 ? i / 8 : 0),
  decayChain: drawn((i, j, x) => (i === j ? -2 - x * x : i === j + 1 ? 1 + x * x : 0)),
  upperHessenberg: drawn((i, j, x) => (i === j ? 5 + x : i <= j + 1 ? x / (1 + Math.abs(j - i)) : 0)),
  quasiTriangular: drawn((i, j, x, n) => (i === j ? 2 : (i ^ j) === 1 ? (j - i) * x ** 4 : i < j ? x / n : 0)),
  blockTriangular: drawn((i, j, x, n) => (i >> 2 >= j >> 2 ? x / Math.sqrt(n) + 3 * +(i === j) : 0)),
  sparseNetwork: drawn((i, j, x, n) => (i === j ? 4 : Math.abs(x) < 3 / n ? (x * n) / 3 : 0)),
};
