// Writes the unrolled products of an n×n matrix, for n from 2 to 4, to kernel/generated/products.ts.
// They take packed column-major arrays. Each sum starts at 0 and runs in order, as in every other small product, so the
// bits are the same. A is read first and each column of B before it is written, so the output may be either factor.
import { mkdirSync, writeFileSync } from 'node:fs';

const generated = new URL('../../generated/', import.meta.url);
const lines = (count, line, separator = '\n') => Array.from({ length: count }, (_, k) => line(k)).join(separator);

const loadA = (n) => lines(n, (k) => `  const ${lines(n, (i) => `a${i}${k} = a[${i + n * k}]`, ', ')};`);

/** The statements for the column of the product that begins at `at`. */
function column(n, at) {
  const entry = (i) => `0 + ${lines(n, (k) => `a${i}${k} * b${k}`, ' + ')}`;
  return `{
    const ${lines(n, (k) => `b${k} = b[${at} + ${k}]`, ', ')};
${lines(n, (i) => `    out[${at} + ${i}] = ${entry(i)};`)}
  }`;
}

const product = (name, n, body) => `
export function ${name}(a: number[], b: number[], out: number[]): void {
${loadA(n)}
  ${body}
}
`;

const products = [
  ...[2, 3, 4].map((n) =>
    product(`multiply${n}`, n, `for (let at = 0; at < out.length; at += ${n}) ${column(n, 'at')}`),
  ),
  // The commonest product has no loop at all.
  product(
    'multiply4x4',
    4,
    lines(4, (j) => column(4, 4 * j), '\n  '),
  ),
];

mkdirSync(generated, { recursive: true });
writeFileSync(new URL('products.ts', generated), `// Built by blas/product/build.mjs.\n${products.join('')}`);
