// Times the sparse solvers on grids whose unknowns are in a random order, beside the sparse LU of mathjs.
import * as math from 'mathjs';
import { Matrix } from '../../dist/index.js';
import { partialSymmetricEigen, sparseCholesky, sparseLu, SparseMatrix } from '../../dist/sparse.js';
import { ratioText, timeText } from './report.mjs';

const { fromDiagonals, identity } = SparseMatrix;
/** mathjs takes many seconds on a grid with more entries than this. */
const PEER_ENTRIES = 120_000;
/** Its ordering for a nearly symmetric pattern, and a threshold that prefers the diagonal. */
const [PEER_ORDER, PEER_THRESHOLD] = [1, 0.01];

/** The Laplacian with fixed edges. A drift makes it unsymmetric. */
function grid(sides, drift = 0) {
  const a = sides
    .map((n) => fromDiagonals(n, { '-1': -1 - drift, 0: 2, 1: -1 + drift }))
    .reduce((sum, line) => sum.kronecker(identity(line.nrows)).add(identity(sum.nrows).kronecker(line)));
  const keys = Matrix.random(a.nrows, 1, { seed: 1 }).toList();
  const order = [...keys.keys()].sort((i, j) => keys[i] - keys[j]);
  return a.selectRows(order).selectColumns(order);
}

/** The best of three runs, or of one if that takes seconds. */
function bestSeconds(run, verify) {
  let best = Infinity;
  for (let round = 0; round < 3 && (round === 0 || best < 2); round++) {
    const start = performance.now();
    const result = run();
    best = Math.min(best, (performance.now() - start) / 1000);
    if (!(verify(result) < 1e-10)) throw new Error('a sparse solver gave a wrong answer');
  }
  return best;
}

function solveSeconds(a, factorize) {
  const b = Matrix.fromElement(a.nrows, 1, 1);
  const residual = (x) => a.mul(x).sub(b).norm() / x.norm();
  const ours = bestSeconds(() => factorize(a).solve(b), residual);
  if (a.entryCount > PEER_ENTRIES) return [ours, NaN];
  const { columnStarts, rows, values } = a.toJSON();
  const peer = math.SparseMatrix.fromJSON({ values, index: rows, ptr: columnStarts, size: a.shape });
  const list = b.toList();
  const theirs = bestSeconds(
    () => math.lusolve(math.slu(peer, PEER_ORDER, PEER_THRESHOLD), list),
    (x) => residual(Matrix.fromColumnSlice(a.nrows, 1, x.valueOf().flat())),
  );
  return [ours, theirs];
}

function modesSeconds(a) {
  const residual = ({ eigenvalues, eigenvectors: v }) =>
    a
      .mul(v)
      .sub(v.mul(Matrix.fromDiagonal(eigenvalues)))
      .norm();
  return [bestSeconds(() => partialSymmetricEigen(a, 10, { near: 0 }), residual), NaN];
}

const WORKLOADS = {
  'Cholesky, 100×100': () => solveSeconds(grid([100, 100]), sparseCholesky),
  'LU, 100×100': () => solveSeconds(grid([100, 100], 0.3), sparseLu),
  'Cholesky, 300×300': () => solveSeconds(grid([300, 300]), sparseCholesky),
  'LU, 300×300': () => solveSeconds(grid([300, 300], 0.3), sparseLu),
  'Cholesky, 16×16×16': () => solveSeconds(grid([16, 16, 16]), sparseCholesky),
  'Cholesky, 28×28×28': () => solveSeconds(grid([28, 28, 28]), sparseCholesky),
  'Ten modes, 125×160': () => modesSeconds(grid([125, 160])),
};

export function* sparse({ only }) {
  yield ['Sparse, on a grid', 'conformable', "mathjs's LU", 'Ratio'];
  for (const [name, measure] of Object.entries(WORKLOADS)) {
    if (!name.includes(only)) continue;
    const [ours, theirs] = measure();
    yield [name, timeText(ours), timeText(theirs), ratioText(theirs / ours, 1)];
  }
}
