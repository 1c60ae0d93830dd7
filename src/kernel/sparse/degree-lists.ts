/**
 * Which of the unknowns of least degree goes next. The newest keeps the work in one place, which gives less fill. The oldest
 * spreads it out, as cyclic reduction does, so that no long chain of steps lets an entry grow.
 */
export type TieBreak = 'newest' | 'oldest';

/** Unknowns in doubly linked lists, one for each degree, so that one of least degree is found at once. */
export class DegreeLists {
  readonly degrees: Int32Array;
  private readonly heads: Int32Array;
  private readonly tails: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  /** No list below this one holds anything. */
  private least = 0;

  constructor(n: number) {
    this.degrees = new Int32Array(n);
    this.heads = new Int32Array(n).fill(-1);
    this.tails = new Int32Array(n);
    this.next = new Int32Array(n);
    this.previous = new Int32Array(n);
  }

  insert(v: number, degree: number): void {
    const head = this.heads[degree];
    if (head >= 0) this.previous[head] = v;
    else this.tails[degree] = v;
    this.next[v] = head;
    this.previous[v] = -1;
    this.heads[degree] = v;
    this.degrees[v] = degree;
    this.least = Math.min(this.least, degree);
  }

  remove(v: number): void {
    const before = this.previous[v];
    const after = this.next[v];
    if (after >= 0) this.previous[after] = before;
    else this.tails[this.degrees[v]] = before;
    if (before >= 0) this.next[before] = after;
    else this.heads[this.degrees[v]] = after;
  }

  /** The lists must not all be empty. */
  takeLeast(tieBreak: TieBreak): number {
    while (this.heads[this.least] < 0) this.least++;
    const v = (tieBreak === 'newest' ? this.heads : this.tails)[this.least];
    this.remove(v);
    return v;
  }
}
