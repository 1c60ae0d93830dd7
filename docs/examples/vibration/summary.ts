// The lines that the reports share.
import { backend } from 'conformable';
import type { Complex } from 'conformable';

export function printCounts(size: number, eigenvalues: Complex[]): void {
  const finite = eigenvalues.filter((value) => value.isFinite()).length;
  const infinite = eigenvalues.filter((value) => value.isInfinite()).length;
  const undetermined = eigenvalues.length - finite - infinite;
  console.log(`size: ${size}×${size}`);
  console.log(`eigenvalues: ${finite} finite, ${infinite} infinite`);
  if (undetermined > 0) console.log(`the pencil is singular: ${undetermined} more are undetermined`);
}

export function printRow(...cells: string[]): void {
  console.log(cells.map((cell, k) => cell.padStart(k === 0 ? 6 : 16)).join(''));
}

export function printCost(worstResidual: number, milliseconds: number): void {
  console.log(`worst residual: ${worstResidual.toExponential(1)}`);
  console.log(`back end: ${backend()}`);
  console.log(`time: ${milliseconds.toFixed(1)} ms`);
}
