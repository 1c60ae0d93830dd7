/** Plain or typed. */
export type Numbers = Record<number, number>;

/** A real matrix in any array. Entry (i, j) is at `offset + i·rowStep + j·colStep`. */
export interface Strided {
  readonly data: Numbers;
  readonly offset: number;
  readonly nrows: number;
  readonly ncols: number;
  readonly rowStep: number;
  readonly colStep: number;
}

export type Operator = 'add' | 'sub' | 'mul' | 'div';

/** What `combine` makes of matching entries x and y, and of the scalars α and β. */
export type Formula =
  | 'x + y'
  | 'x - y'
  | 'x * y'
  | 'x / y'
  | 'x + alpha'
  | 'x * alpha'
  | 'x / alpha'
  | 'axpby'
  | 'wrapping product'
  | 'wrapping axpby'
  | 'lerp'
  | 'min'
  | 'max'
  | 'abs'
  | 'copy'
  | 'fround';

/** Whether the entries, taken down each of these many rows in turn, are `rowStep` apart from the first to the last. */
export function isOneRun(m: Strided, nrows: number): boolean {
  return m.colStep === nrows * m.rowStep;
}

/** The blend (1 − t)·x + t·y, which is exact at both ends and between equal values. */
export function lerp(x: number, y: number, t: number): number {
  return t === 0 || (x === y && !Number.isNaN(t)) ? x : t === 1 ? y : (1 - t) * x + t * y;
}
