// A diagonal block of a form is copied out and transformed alone. Its Q and Z are then applied to the rest of the form
// by matrix products.
import { clone, copy } from '../../blas/entries.js';
import { gemm } from '../../blas/product/gemm.js';
import { release } from '../../machine/arena.js';
import { type Block, identity, zeros } from '../../machine/block.js';
import { Form } from './form.js';

/** A copy of `size` rows and columns from k, with Q and Z starting at the identity. */
export function openWindow(form: Form, k: number, size: number): Form {
  const { s, t } = form;
  const part = (m: Block): Block => clone(m.part(k, k, size, size));
  const start = (): Block => identity(size, size, s.width);
  return new Form(part(s), t && part(t), t && start(), start(), form);
}

/** Writes the window back, and applies its transforms to the rest of the form. */
export function closeWindow(form: Form, k: number, window: Form): void {
  const size = window.s.rows;
  const right = window.z as Block;
  const left = window.q ?? right;
  for (const [whole, part] of [
    [form.s, window.s],
    [form.t, window.t],
  ]) {
    if (!whole || !part) continue;
    copy(part, whole.part(k, k, size, size));
    const beside = whole.part(k, k + size, size, form.to - k - size);
    overwrite(beside, left.adjoint(), beside);
    const above = whole.part(form.from, k, k - form.from, size);
    overwrite(above, above, right);
  }
  for (const [basis, transform] of [
    [form.q, left],
    [form.z, right],
  ]) {
    const columns = basis?.part(0, k, basis.rows, size);
    if (columns && transform) overwrite(columns, columns, transform);
  }
}

/**
 * target ← A·B. It always calls gemm, whose order of summation does not depend on the number of rows or columns. So the
 * eigenvalues have the same bits whether or not the whole form is kept up to date.
 */
function overwrite(target: Block, a: Block, b: Block): void {
  const result = zeros(target.rows, target.cols, target.width);
  gemm(result, 1, a, b);
  copy(result, target);
  release(result.at);
}
