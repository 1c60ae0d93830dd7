// The one program that every engine runs: it hashes the bits of products and factorizations.
// Its inputs come from integer arithmetic alone, so they are the same everywhere.

const FLOAT_TYPES = ['f64', 'f32', 'c128', 'c64'];
/** Sizes for the plain loops, for ragged SIMD tiles, and for more than one cache block each way. */
const PRODUCTS = [
  [4, 4, 4],
  [37, 29, 1],
  [1, 300, 1],
  [23, 17, 19],
  [141, 270, 35],
];
/** Single precision factorizes in double, so only double needs the sizes that reach the blocked paths. */
const SIZES = { f64: [3, 21, 171], c128: [3, 21, 101], f32: [3, 21], c64: [3, 21] };

/** Each takes the library, and some of: two square matrices, a tall one and a positive definite one. */
const FACTORIZATIONS = {
  methods: (_, { a, b }) => [a.solve(b), a.inverse(), a.determinant(), a.norm(), a.sum(), a.dot(b), a.rowVariance()],
  lu: ({ lu }, { a, b }) => solver(lu(a), b),
  fullPivLu: ({ fullPivLu }, { a, b }) => solver(fullPivLu(a), b),
  qr: ({ qr }, { tall }) => [qr(tall), qr(tall).solve(tall), qr(tall, { full: true }).q],
  colPivQr: ({ colPivQr }, { tall }) => [colPivQr(tall), colPivQr(tall).solve(tall)],
  cholesky: ({ cholesky }, { definite, b }) => solver(cholesky(definite), b),
  hessenberg: ({ hessenberg }, { a }) => hessenberg(a),
  bidiagonalize: ({ bidiagonalize }, { tall }) => bidiagonalize(tall),
  symmetricTridiagonalize: ({ symmetricTridiagonalize }, { definite }) => symmetricTridiagonalize(definite),
  svd: ({ svd, singularValues }, { a, tall }) => [svd(tall), singularValues(a)],
  symmetricEigen: (lib, { definite }) => [lib.symmetricEigen(definite), lib.symmetricEigenvalues(definite)],
  generalizedSymmetricEigen: (lib, { a, definite }) => lib.generalizedSymmetricEigen(a.add(a.adjoint()), definite),
  schur: ({ schur }, { a }) => reordered(schur(a)),
  eigen: ({ eigen, eigenvalues }, { a }) => [eigen(a), eigenvalues(a)],
  qz: ({ qz }, { a, b }) => reordered(qz(a, b)),
  generalizedEigen: ({ generalizedEigen }, { a, b }) => generalizedEigen(b, a),
  leastSquares: ({ leastSquares }, { tall, a }) => [leastSquares(tall, tall), leastSquares(tall.adjoint(), a)],
  expm: ({ expm }, { a }) => expm(a),
  ldl: ({ ldl }, { a, b }) => [ldl(a.hermitianPart()), ldl(a.hermitianPart()).solve(b)],
  rankOneUpdate: ({ cholesky }, { definite, a }) => cholesky(definite).rankOneUpdate(a.column(0), 0.5),
  signedLogDeterminant: ({ lu }, { a }) => lu(a).signedLogDeterminant(),
  balance: ({ balance }, { a, b }) => [balance(inUnits(a)), balance(inUnits(a), inUnits(b))],
  polar: ({ polar }, { tall }) => polar(tall),
  operatorNorm: ({ operatorNorm }, { tall }) => [1, 2, Infinity].map((p) => operatorNorm(tall, p)),
  fit: ({ fit }, { tall }) => fit(tall.columns(0, 2), tall, { weights: tall.column(2).abs() }),
  statistics: (lib, { tall }) => [lib.covariance(tall), lib.correlation(tall), lib.standardDeviations(tall)],
  solveSylvester: ({ solveSylvester }, { a, b, definite }) => solveSylvester(a, b, definite),
  solveLyapunov: (lib, { a, definite }) => BOTH_FORMS.map((form) => lib.solveLyapunov(a, definite, form)),
  sqrtm: ({ sqrtm }, { a, definite }) => sqrtm(definite.add(a.sub(a.adjoint()))),
  logm: ({ logm }, { a, definite }) => logm(definite.add(a.sub(a.adjoint()))),
};

/** These solve a problem some times the size of their input, so they leave out the largest. */
const ENLARGING = {
  polynomialEigen: ({ polynomialEigen }, { a, b, definite }) => polynomialEigen([a, b, definite]),
  solveRiccati: (lib, { a, b, definite }) => BOTH_FORMS.map((form) => lib.solveRiccati(a, b, definite, definite, form)),
};

const BOTH_FORMS = [{ discrete: false }, { discrete: true }];
const inUnits = (a) => a.componentMul(a.real().map((_, i, j) => (1 << (i % 20)) / (1 << (j % 20))));
const solver = (factors, b) => [factors, factors.solve(b), factors.inverse(), factors.determinant()];
const reordered = (form) => [form, form.reorder((eigenvalue) => eigenvalue.re < 0)];

function inputsFrom({ Matrix }, dtype) {
  let state = 1;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) | 0);
  const part = () => (dtype === 'i32' ? next() : (next() + next() / 4294967296) / 2147483648);
  const entry = () => (dtype[0] === 'c' ? { re: part(), im: part() } : part());
  return (nrows, ncols) => Matrix.fromFn(nrows, ncols, entry, dtype);
}

/** Every number in a result: a matrix, a number, a list, or an object of factors. */
function* numbersIn(Matrix, value) {
  if (typeof value === 'number') yield [value];
  else if (Matrix.isMatrix(value)) yield value.asSlice();
  else if (typeof value === 'object') {
    const members = Object.values(value);
    if (members.length === 0) throw new Error('a result has nothing to hash');
    for (const member of members) yield* numbersIn(Matrix, member);
  }
}

/** FNV-1a over the bytes of doubles. No result should hold NaN, whose bits no engine promises. */
function digest({ Matrix }, result) {
  let hash = 0x811c9dc5;
  for (const numbers of numbersIn(Matrix, result)) {
    const doubles = new Float64Array(numbers);
    if (doubles.some(Number.isNaN)) throw new Error('a result holds NaN');
    for (const byte of new Uint8Array(doubles.buffer)) hash = Math.imul(hash ^ byte, 0x01000193);
  }
  return (hash >>> 0).toString(16);
}

function geometryOf(lib) {
  const random = inputsFrom(lib, 'f64');
  const [p, q] = [1, 1e9].map((size) => lib.Isometry3.exp(random(6, 1).scale(size)));
  const pose = p.lerpSlerp(q, 0.3);
  return [
    pose.log(),
    pose.rotation.toEuler('ZYX'),
    lib.alignPoints(random(3, 9), random(3, 9), { scale: true }),
    lib.Isometry2.exp(random(3, 1)).log(),
    lib.rotation(random(3, 1)),
    lib.perspective(1.5, 1, 0.1, 10),
    pose.localCoordinates(p.retract(random(6, 1))),
    [1, 4].map((size) => lib.Isometry3.rightJacobian(random(6, 1).scale(size))),
    [1, 4].map((size) => lib.Isometry3.rightJacobianInverse(random(6, 1).scale(size))),
  ];
}

function samplesOf({ jacobian, linspace, seededRandom }, dtype) {
  const source = seededRandom(2 ** 40 + 7);
  const a = source.normal(301, 7, dtype);
  return [
    a,
    source.uniform(301, 7, dtype),
    source.normal(3, 3, dtype),
    [a.columnNorms(), a.rowNorms(), linspace(0.1, 7, 50, dtype)],
    jacobian((x) => a.mul(x.componentMul(x)), source.normal(7, 1, dtype)),
  ];
}

/** The sparse solvers, on random values in the pattern of a 17×19 grid. */
function sparseOf(lib, dtype) {
  const { fromDiagonals, identity } = lib.SparseMatrix;
  const random = inputsFrom(lib, dtype);
  const n = 17 * 19;
  const diagonals = Object.fromEntries([-17, -1, 0, 1, 17].map((k) => [k, random(n - Math.abs(k), 1)]));
  const a = fromDiagonals(n, diagonals, dtype);
  const [mass, b] = [identity(n, dtype), random(n, 3)];
  const definite = a.adMul(a).add(mass);
  const [cholesky, lu] = [lib.sparseCholesky(definite), lib.sparseLu(a)];
  return {
    sparseCholesky: [cholesky.solve(b), cholesky.logDeterminant()],
    sparseLu: [lu.solve(b), lu.signedLogDeterminant(), a.mul(b), a.norm()],
    partialSymmetricEigen: lib.partialSymmetricEigen(a.add(a.adjoint()), 4, { b: definite, near: 0 }),
    partialEigen: lib.partialEigen(a, 3, { near: { re: 0.1, im: 0.2 } }),
    partialPolynomialEigen: lib.partialPolynomialEigen([a, definite, mass], 3, { near: 0 }),
    partialSvd: lib.partialSvd(a, 3),
  };
}

function digestsOf(lib) {
  const digests = {};
  for (const dtype of [...FLOAT_TYPES, 'i32']) {
    const random = inputsFrom(lib, dtype);
    for (const [m, k, n] of PRODUCTS)
      digests[`mul ${dtype} ${m}×${k}×${n}`] = digest(lib, random(m, k).mul(random(k, n)));
  }
  for (const dtype of FLOAT_TYPES) {
    const random = inputsFrom(lib, dtype);
    for (const n of SIZES[dtype]) {
      const tall = random(n + (n >> 2) + 1, n);
      const inputs = { a: random(n, n), b: random(n, n), tall, definite: tall.adjoint().mul(tall) };
      for (const [name, compute] of Object.entries({ ...FACTORIZATIONS, ...(n < 100 && ENLARGING) })) {
        digests[`${name} ${dtype} ${n}`] = digest(lib, compute(lib, inputs));
      }
    }
  }
  for (const dtype of FLOAT_TYPES) digests[`sampling ${dtype}`] = digest(lib, samplesOf(lib, dtype));
  for (const dtype of FLOAT_TYPES) {
    for (const [name, result] of Object.entries(sparseOf(lib, dtype)))
      digests[`${name} ${dtype}`] = digest(lib, result);
  }
  digests.geometry = digest(lib, geometryOf(lib));
  return digests;
}

/** The digests from the back end that the library chooses by itself, and if that is SIMD, from the other too. */
export function digestsByBackend(lib) {
  const chosen = lib.backend();
  const results = { [chosen]: digestsOf(lib) };
  if (lib.backend() !== chosen) throw new Error(`the library left the ${chosen} back end`);
  if (chosen === 'simd') {
    lib.setBackend('js');
    results.js = digestsOf(lib);
  }
  return results;
}
