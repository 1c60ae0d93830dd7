// A first solution, from the stable deflating subspace of the extended pencil (Van Dooren). Its columns are the state x,
// the costate X·x and the input u, and it needs no inverse of A or of R:
//   continuous  [A 0 B; −Q −Aᴴ −N; Nᴴ Bᴴ R] − λ·[I 0 0; 0 I 0; 0 0 0]
//   discrete    [A 0 B; −Q I −N; Nᴴ 0 R] − λ·[I 0 0; 0 Aᴴ 0; 0 −Bᴴ 0]
// LAPACK has no such routine; the ordered form is that of its dgges.
import { clear, clone, copy, scale } from '../../blas/entries.js';
import { applyReflectors } from '../../blas/householder/sequence.js';
import { addToDiagonal, makeHermitian } from '../../blas/sums.js';
import { factorLu } from '../../direct/lu/factor.js';
import { solveLu } from '../../direct/lu/solve.js';
import { factorQr } from '../../direct/qr/factor.js';
import { type Block, zeros } from '../../machine/block.js';
import { hypot, timesPowerOfTwo } from '../../machine/float.js';
import { sharedScaling } from '../../scaling/pencil.js';
import { diagonalExponents, type Exponents, negated, rescale, type Scaling } from '../../scaling/scaling.js';
import { eigenvaluesOf } from '../../spectral/schur/blocks.js';
import { decomposePencil } from '../../spectral/schur/decompose.js';
import { Form } from '../../spectral/schur/form.js';
import { defaultSweepCap } from '../../spectral/schur/iterate.js';
import { reorder } from '../../spectral/schur/reorder.js';
import type { Riccati } from './equation.js';

/** An approximate X. In the scaled pencil it stands as D⁻¹·X·D⁻¹, and `exponents` are those of D. */
export interface Estimate {
  readonly x: Block;
  readonly exponents: Exponents;
}

function extendedPencil({ a, b, q, r, cross, discrete }: Riccati): Block[] {
  const { rows: n, cols: m, width } = b;
  const [left, right] = [0, 1].map(() => zeros(2 * n + m, 2 * n + m, width));
  const put = (target: Block, i: number, j: number, source: Block, sign: number = 1): void => {
    const part = target.part(i * n, j * n, source.rows, source.cols);
    copy(source, part);
    scale(part, sign);
  };
  put(left, 0, 0, a);
  put(left, 0, 2, b);
  put(left, 1, 0, q, -1);
  put(left, 2, 2, r);
  if (cross) {
    put(left, 1, 2, cross, -1);
    put(left, 2, 0, cross.adjoint());
  }
  addToDiagonal(right.part(0, 0, n, n), 1);
  // The two forms differ only in the side on which each block of the costate's column stands.
  const [withAdjoints, withIdentity, sign] = discrete ? [right, left, 1] : [left, right, -1];
  put(withAdjoints, 1, 1, a.adjoint(), sign);
  put(withAdjoints, 2, 1, b.adjoint(), -sign);
  addToDiagonal(withIdentity.part(n, n, n, n), 1);
  return [left, right];
}

/** The scaling that balances the pencil. */
export function balancedScaling(equation: Riccati): Scaling {
  const [left, right] = extendedPencil(equation);
  if (equation.discrete) {
    // The eigenvalues part at |λ| = 1 even if all are 0 or infinite, so the two sides are weighed as one matrix.
    for (let j = 0; j < left.cols; j++)
      for (let i = 0; i < left.rows; i++) left.set(i, j, left.abs(i, j) + right.abs(i, j));
    clear(right);
  }
  return sharedScaling(left, right);
}

/** The scaling of the pencil in which the diagonals of Q and R are about 1. */
export function costScaling({ q, r }: Riccati): Scaling {
  const [states, inputs] = [q, r].map(diagonalExponents);
  const costates = negated(states);
  return { rows: [...costates, ...states, ...inputs], columns: [...states, ...costates, ...inputs] };
}

/** Gives undefined unless n eigenvalues are stable. If their subspace is not the graph of any X, X is not finite. */
export function estimateSolution(equation: Riccati, { rows, columns }: Scaling): Estimate | undefined {
  const { rows: n, cols: m } = equation.b;
  const pencil = extendedPencil(equation);
  for (const side of pencil) rescale(side, rows, columns);
  // Reflecting the input's columns into the first m rows leaves a pencil of 2n rows without them.
  const inputs = pencil[0].part(0, 2 * n);
  const taus = factorQr(inputs);
  const [left, right] = pencil.map((side) => {
    applyReflectors(inputs, taus, 'adjoint', side.part(0, 0, side.rows, 2 * n));
    return clone(side.part(m, 0, 2 * n, 2 * n));
  });
  const decomposition = decomposePencil(left, right, 'right', defaultSweepCap(2 * n));
  if (!decomposition) return undefined;
  const { sExponent, tExponent } = decomposition;
  // The exchanges are judged by the norms of the whole pencil, isolated eigenvalues included.
  const form = new Form(left, right, undefined, decomposition.form.z);
  const isStable = eigenvaluesOf(form).map(({ alpha: { re, im }, beta }) =>
    equation.discrete ? timesPowerOfTwo(hypot(re, im), sExponent - tExponent) < beta : re < 0 && beta > 0,
  );
  if (reorder(form, isStable) !== n) return undefined;

  // X = Z₂₁·Z₁₁⁻¹, solved as its adjoint.
  const [states, x] = [0, n].map((row) => clone((form.z as Block).part(row, 0, n, n).adjoint()));
  solveLu(states, factorLu(states), x);
  const [ofStates, ofCostates] = [columns.slice(0, n), columns.slice(n, 2 * n)];
  rescale(x, negated(ofStates), ofCostates);
  return { x: makeHermitian(x), exponents: ofCostates.map((own, k) => (own - ofStates[k]) >> 1) };
}
