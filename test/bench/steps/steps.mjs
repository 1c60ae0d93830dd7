// Whole steps of programs. Each contender takes its module and gives a function from the number of the step to a
// number, which all contenders must agree on.

const noise = (salt) => (i, j) => ((Math.imul(i * 7919 + j * 104729 + salt, 0x9e3779b1) ** 2 % 1009) - 504) / 505;
const dominant = (n) => (i, j) => noise(1)(i + j, i * j) / 2 + (i === j ? n : 0);
const table = (n, f) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => f(i, j)));
/** Inputs change from step to step, so that the engine cannot hoist the work. */
const eight = (make) => Array.from({ length: 8 }, (_, k) => make(k));
const place = (k) => [0, 1, 2].map((axis) => 2 + noise(k)(axis, 0));

/** The torque of a spring, along an axis. */
const spring = {
  conformable({ vector }) {
    const [ends, anchor, arm] = [eight((k) => vector(place(k))), vector(place(8)), vector(place(9))];
    return (k) => {
      const stretch = anchor.sub(ends[k & 7]);
      return arm.cross(stretch.sub(stretch.normalize().scale(0.25)).scale(40)).dot(anchor);
    };
  },
  three({ Vector3 }) {
    const [ends, anchor, arm] = [
      eight((k) => new Vector3(...place(k))),
      new Vector3(...place(8)),
      new Vector3(...place(9)),
    ];
    return (k) => {
      const stretch = anchor.clone().sub(ends[k & 7]);
      const force = stretch.clone().sub(stretch.clone().normalize().multiplyScalar(0.25)).multiplyScalar(40);
      return arm.clone().cross(force).dot(anchor);
    };
  },
};

/** From the screen back into the scene. */
const unproject = (dtype) => {
  const [lens, view] = [dominant(4), (i, j) => dominant(3)(i, j + 4 * (i ^ j))];
  return {
    conformable({ Matrix, vector }) {
      const [a, b] = [lens, view].map((f) => Matrix.fromFn(4, 4, f, dtype));
      const clicks = eight((k) => vector(place(k), dtype));
      return (k) =>
        a
          .mul(b)
          .inverse()
          .transformPoint(clicks[k & 7]).y;
    },
    'gl-matrix'({ glMatrix, mat4, vec3 }) {
      glMatrix.setMatrixArrayType(dtype === 'f32' ? Float32Array : Array);
      const [a, b] = [lens, view].map((f) => mat4.clone(table(4, (j, i) => f(i, j)).flat()));
      const clicks = eight((k) => vec3.clone(place(k)));
      return (k) => {
        const back = mat4.invert(mat4.create(), mat4.multiply(mat4.create(), a, b));
        return vec3.transformMat4(vec3.create(), clicks[k & 7], back)[1];
      };
    },
  };
};

/** A step that is written once, for the library and for loops by hand. `make` builds its matrices. */
const onBoth = (step, { dtype, views } = {}) => ({
  conformable: (lib) =>
    step(
      (m, n, f) => (views ? lib.Matrix.fromFn(m + 1, n, f, dtype).rows(0, m) : lib.Matrix.fromFn(m, n, f, dtype)),
      lib,
    ),
  'by hand': (lib) => step(lib.Matrix.fromFn, lib),
});

const kalman =
  (n, m) =>
  (make, { cholesky }) => {
    const [f, h, p, q, r] = [
      make(n, n, noise(2)),
      make(m, n, noise(3)),
      ...[n, n, m].map((size) => make(size, size, dominant(size))),
    ];
    const [x, readings] = [make(n, 1, noise(4)), eight((k) => make(m, 1, noise(k)))];
    return (k) => {
      const [guess, spread] = [f.mul(x), f.mul(p).mul(f.transpose()).add(q)];
      const seen = h.mul(spread);
      const gain = cholesky(seen.mul(h.transpose()).add(r)).solve(seen).transpose();
      const state = guess.add(gain.mul(readings[k & 7].sub(h.mul(guess))));
      return state.get(0, 0) + spread.sub(gain.mul(seen)).get(0, 0);
    };
  };

/** One step of an inertial filter's covariance, with its blocks placed and read by name, or by their offsets. */
const inertial = (dt) => {
  const inputs = ({ Matrix }) => ({
    p: Matrix.fromFn(15, 15, dominant(15)),
    blocks: eight((k) => [0, 1, 2].map((salt) => Matrix.fromFn(3, 3, noise(3 * k + salt)))),
  });
  return {
    conformable(lib) {
      const { axis, matrixOf } = lib;
      const State = axis('State', { position: 3, velocity: 3, attitude: 3, forceBias: 3, rateBias: 3 });
      const { p, blocks } = inputs(lib);
      return (k) => {
        const [tilt, turn, spin] = blocks[k & 7];
        const f = matrixOf(State, State, {
          position: { position: 1, velocity: dt },
          velocity: { velocity: 1, attitude: tilt, forceBias: turn },
          attitude: { attitude: spin, rateBias: -dt },
          forceBias: { forceBias: 1 },
          rateBias: { rateBias: 1 },
        });
        const next = f.mul(p).mulTr(f);
        return next.at(State.position, State.position).trace() + next.at(State.velocity, State.attitude).trace();
      };
    },
    offsets(lib) {
      const { p, blocks } = inputs(lib);
      return (k) => {
        const [tilt, turn, spin] = blocks[k & 7];
        const f = lib.Matrix.identity(15);
        f.viewMut(0, 3, 3, 3).fillDiagonal(dt);
        f.viewMut(3, 6, 3, 3).copyFrom(tilt);
        f.viewMut(3, 9, 3, 3).copyFrom(turn);
        f.viewMut(6, 6, 3, 3).copyFrom(spin);
        f.viewMut(6, 12, 3, 3).fillDiagonal(-dt);
        const next = f.mul(p).mulTr(f);
        return next.view(0, 0, 3, 3).trace() + next.view(3, 6, 3, 3).trace();
      };
    },
  };
};

const definiteSystem =
  (n) =>
  (make, { cholesky }) => {
    const [a, loads] = [make(n, n, dominant(n)), eight((k) => make(n, 1, noise(k)))];
    return (k) =>
      cholesky(a)
        .solve(loads[k & 7])
        .get(0, 0);
  };

const diffusion = (n) => (make) => {
  const [before, after] = [make(n, n, noise(5)), make(n, n, noise(5))];
  return () => {
    for (let j = 0; j < n; j++) {
      for (let i = 1; i < n - 1; i++) after.set(i, j, (before.get(i - 1, j) + before.get(i + 1, j)) / 2);
    }
    return after.get(1, 0);
  };
};

const rectifier = (n) => (make) => {
  const [x, bias] = [make(n, n, noise(6)), make(n, n, noise(7))];
  return () => x.scale(1.5).add(bias).map(Math.abs).get(1, 0);
};

const similarity = (n) => (make) => {
  const [x, y] = [make(n, n, noise(6)), make(n, n, noise(7))];
  return () => x.dot(y) / x.norm() + x.mean();
};

const powerIteration = (n) => (make) => {
  const [a, v] = [make(n, n, dominant(n)), make(n, 1, noise(8))];
  return () => {
    const w = a.mul(v);
    return w.scale(1 / w.norm()).dot(v);
  };
};

const inertia = (n) => (make) => {
  const [turn, points] = [make(3, 3, noise(9)), make(3, n, noise(10))];
  return () => turn.mul(points).mul(points.transpose()).get(0, 0);
};

/** A factorization beside ml-matrix's. Each side reads every factor. */
const factorization = (n, entry, ours, theirs) => ({
  conformable(lib) {
    const a = lib.Matrix.fromFn(n, n, entry);
    return () => ours(lib, a);
  },
  'ml-matrix'(lib) {
    const a = new lib.Matrix(table(n, entry));
    return () => theirs(lib, a);
  },
});

const svd = (n) =>
  factorization(
    n,
    noise(11),
    (lib, a) => {
      const { u, singularValues, vh } = lib.svd(a);
      return singularValues.get(0) + u.nrows + vh.nrows;
    },
    (lib, a) => {
      const { leftSingularVectors, diagonal, rightSingularVectors } = new lib.SVD(a);
      return diagonal[0] + leftSingularVectors.rows + rightSingularVectors.rows;
    },
  );

const eigen = (n) =>
  factorization(
    n,
    noise(12),
    (lib, a) => {
      const { eigenvalues, eigenvectors } = lib.eigen(a);
      return eigenvalues.sum().re + eigenvectors.nrows;
    },
    (lib, a) => {
      const { realEigenvalues, eigenvectorMatrix } = new lib.EVD(a);
      return realEigenvalues.reduce((sum, value) => sum + value) + eigenvectorMatrix.rows;
    },
  );

const step = (name, contenders) => ({ name, contenders });

export const steps = [
  step('`get` and `set` in a loop, 100×100', onBoth(diffusion(100))),
  step('3-vector arithmetic', spring),
  step('4×4 product, inverse and point', unproject('f64')),
  step('The same in f32', unproject('f32')),
  step('Kalman step, 4 states', onBoth(kalman(4, 2))),
  step('The same in f32', onBoth(kalman(4, 2), { dtype: 'f32' })),
  step('The same on views', onBoth(kalman(4, 2), { views: true })),
  step('Kalman step, 15 states', onBoth(kalman(15, 6))),
  step('15 states by name, with `matrixOf` and `at`', inertial(0.01)),
  step('Cholesky and solve, 6×6', onBoth(definiteSystem(6))),
  step('SVD, 3×3', svd(3)),
  step('`eigen`, 4×4', eigen(4)),
  step('`scale`, `add` and `map`, 30×30', onBoth(rectifier(30))),
  step('The same, 1000×1000', onBoth(rectifier(1000))),
  step('`dot`, `norm` and `mean`, 30×30', onBoth(similarity(30))),
  step('The same, 1000×1000', onBoth(similarity(1000))),
  step('Power iteration, 1000×1000', onBoth(powerIteration(1000))),
  step('Turning 10,000 points, and their moments', onBoth(inertia(10000))),
];
