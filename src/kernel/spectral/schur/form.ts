import { norm } from '../../blas/entries.js';
import { makeRotation, rotateColumns, rotateRows, type Rotation } from '../../blas/rotation/givens.js';
import type { Tape } from '../../blas/rotation/tape.js';
import { heap } from '../../machine/arena.js';
import type { Block } from '../../machine/block.js';
import { EPSILON } from '../../machine/float.js';
import { planeRoutines } from '../../machine/plane-routines.js';
import { sizeAt } from '../../scalar/pair.js';

/**
 * A pencil on its way to Schur form, with the invariant A = Q·S·Zᴴ and B = Q·T·Zᴴ.
 * One matrix is the pencil with no T: B is the identity, every transform is a similarity, and Z stands for Q.
 * So the QR algorithm is the QZ algorithm here, and the two share every step.
 */
export class Form {
  declare readonly s: Block;
  declare readonly t: Block | undefined;
  declare readonly q: Block | undefined;
  declare readonly z: Block | undefined;
  declare readonly sNorm: number;
  declare readonly tNorm: number;
  /**
   * Transforms update S and T only in the rows from `from` on and the columns before `to`. For eigenvalues alone, the
   * active block is enough.
   */
  from = 0;
  declare to: number;
  /** These record the transforms of the rows and of the columns, for the parts that are updated later. */
  lefts: Tape | undefined;
  rights: Tape | undefined;

  /** All four are column-major. The norms set the deflation thresholds, so a window is given those of the whole. */
  constructor(s: Block, t?: Block, q?: Block, z?: Block, norms?: Pick<Form, 'sNorm' | 'tNorm'>) {
    this.s = s;
    this.t = t;
    this.q = q;
    this.z = z;
    this.sNorm = norms?.sNorm ?? norm(s);
    this.tNorm = norms?.tNorm ?? (t ? norm(t) : 1);
    this.to = s.rows;
  }

  /** Whether tₖₖ is within the rounding error of T, so that it stands for an infinite eigenvalue. */
  isInfinite(k: number): boolean {
    return this.t !== undefined && sizeAt(this.t.index(k, k), this.t.width) <= noiseLevel(this.t.rows) * this.tNorm;
  }

  /** Whether a 2×2 block of S starts at row k. */
  startsPair(k: number): boolean {
    return k >= 0 && k + 1 < this.s.rows && this.s.re(k + 1, k) !== 0;
  }

  /** Rotates rows k and k + 1, which in S are zero before column `first`. */
  rotateLeft(k: number, g: Rotation, first: number): void {
    if (g.re === 0 && g.im === 0) return;
    rotateRows(this.s, k, k + 1, g, first, this.to);
    if (this.t) rotateRows(this.t, k, k + 1, g, k, this.to);
    if (this.q) rotateColumns(this.q, k, k + 1, g);
    this.lefts?.rotate(k, g);
  }

  /** Rotates columns k and k + 1, which in S are zero from row `end` down. */
  rotateRight(k: number, g: Rotation, end: number): void {
    if (g.re === 0 && g.im === 0) return;
    rotateColumns(this.s, k, k + 1, g, this.from, end);
    if (this.t) rotateColumns(this.t, k, k + 1, g, this.from, k + 2);
    if (this.z) rotateColumns(this.z, k, k + 1, g);
    this.rights?.rotate(k, g);
  }

  /** Rotates rows k and k + 1, and then those columns in the way that keeps T triangular. */
  rotateBoth(k: number, g: Rotation, first: number, end: number): void {
    this.rotateLeft(k, g, first);
    this.rotateRight(k, this.t ? clearingLeftward(this.t, k + 1, k) : g, end);
    this.t?.set(k + 1, k, 0);
  }

  /**
   * As `rotateLeft`, for three rows. The reflector is I − τ·v·vᵀ with v = (1, v₁, v₂), and offset h of the arena holds
   * τ, v₁ and v₂.
   */
  reflectLeft(k: number, h: number, first: number): void {
    const { s, t, q, to } = this;
    reflectLines(to - first, s.index(k, first), 1, s.colStep, h);
    if (t) reflectLines(to - k, t.index(k, k), 1, t.colStep, h);
    if (q) reflectLines(q.rows, q.index(0, k), q.colStep, 1, h);
    this.lefts?.reflect(k, h);
  }

  /** As `rotateRight`, for three columns. */
  reflectRight(k: number, h: number, end: number): void {
    const { s, t, z, from } = this;
    reflectLines(end - from, s.index(from, k), s.colStep, 1, h);
    if (t) reflectLines(k + 3 - from, t.index(from, k), t.colStep, 1, h);
    if (z) reflectLines(z.rows, z.index(0, k), z.colStep, 1, h);
    this.rights?.reflect(k, h);
  }
}

function reflectLines(count: number, at: number, gap: number, step: number, h: number): void {
  planeRoutines().reflect(count, at, gap, step, heap[h], heap[h + 1], heap[h + 2]);
}

/** The left rotation of rows i and i + 1 that zeroes entry (i + 1, j). */
export function clearingDownward(a: Block, i: number, j: number): Rotation {
  return makeRotation(a.re(i, j), a.re(i + 1, j), a.im(i, j), a.im(i + 1, j));
}

/** The right rotation of columns j and j + 1 that zeroes entry (i, j). */
export function clearingLeftward(a: Block, i: number, j: number): Rotation {
  return makeRotation(a.re(i, j + 1), -a.re(i, j), a.im(i, j + 1), -a.im(i, j));
}

/** The rounding error, relative to the norm, that a few passes of unitary transforms leave in an n×n matrix. */
export function noiseLevel(n: number): number {
  return 2 * Math.sqrt(n) * EPSILON;
}
