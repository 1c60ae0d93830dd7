import fc from 'fast-check';
import { expect, it } from 'vitest';
import { irreducibleBlocks, triangularOrder } from '../../src/kernel/scaling/irreducible.js';

const N = 8;
const indices = [...Array(N).keys()];
const index = fc.nat(N - 1);

it('puts two indices in one block only if each reaches the other, and no entry below the blocks', () => {
  const property = fc.property(fc.array(fc.tuple(index, index), { maxLength: 20, size: 'max' }), (entries) => {
    const hasEntry = (i, j) => entries.some(([row, column]) => row === i && column === j);
    const reaches = indices.map((i) => indices.map((j) => i === j || hasEntry(i, j)));
    for (const k of indices) for (const row of reaches) for (const j of indices) row[j] ||= row[k] && reaches[k][j];

    const { order, spans } = triangularOrder(N, hasEntry);
    expect([...order].sort()).toEqual(indices);
    const blockOf = indices.map((i) => spans.findIndex(({ to }) => order.indexOf(i) < to));
    expect(blockOf.map((own) => blockOf.map((other) => own === other))).toEqual(
      reaches.map((row, i) => row.map((onward, j) => onward && reaches[j][i])),
    );
    expect(entries.filter(([i, j]) => blockOf[i] > blockOf[j])).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('keeps the order of a pattern that is block triangular already', () => {
  expect(triangularOrder(N, (i, j) => i >> 1 <= j >> 1).order).toEqual(indices);
});

it('follows a chain that is longer than the call stack allows', () => {
  const n = 12000;
  expect(irreducibleBlocks(n, (i, j) => i === (j + 1) % n).map((block) => block.length)).toEqual([n]);
});
