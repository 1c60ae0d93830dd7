// For type-cost.mjs. Each call nests the size once more, and a careless rule makes the compiler's work double each time.
import type { Dim, Matrix } from 'conformable';

export function shortened<N extends Dim>(a: Matrix<'f64', N, N>) {
  return a.removeRow(0).removeRow(0).removeRow(0).removeRow(0).removeRow(0).removeRow(0).removeRow(0);
}
