/** How `toString` lays a matrix out. */
export interface DisplayOptions {
  /** The number of significant digits, from 1 to 100, and 6 by default. A whole number that is exact is shown in full. */
  readonly digits?: number | undefined;
  /** The most rows to show, or Infinity for all. By default a matrix of more than 10 shows the first and last 4. */
  readonly maxRows?: number | undefined;
  /** The most columns to show. It works as `maxRows` does. */
  readonly maxColumns?: number | undefined;
}

/** A matrix as text. */
export interface MatrixDisplay {
  /**
   * The type, the shape and the entries in aligned columns. The middle of a large matrix is left out.
   *
   * @shapes R×C gives a string
   * @example
   * ```ts
   * import { matrix } from 'conformable';
   *
   * matrix([[1 / 3, 2]]).toString({ digits: 3 }); // => 'Matrix<f64, 1×2>\n[ 0.333  2 ]'
   * ```
   */
  toString(options?: DisplayOptions): string;
}
