// Writes the unrolled products of an n×n matrix, for n from 2 to 4, to ../generated/products.ts.
// They take packed column-major arrays. Each sum starts at 0 and runs in order, as in every other small product, so the
// bits are the same. A is read first and each column of B before it is written, so the output may be either factor.
import { mkdirSync, writeFileSync } from 'node:fs';

const generated = new URL('../generated/', import.meta.url);
const lines = (count, line, separator = '\n') => Array.from({ length: count }, (_, k) => line(k)).join(separator);

function product(n) {
  const entry = (i) => `0 + ${lines(n, (k) => `a${i}${k} * b${k}`, ' + ')}`;
  return `
export function multiply${n}(a: number[], b: number[], out: number[]): void {
${lines(n, (k) => `  const ${lines(n, (i) => `a${i}${k} = a[${i + n * k}]`, ', ')};`)}
  for (let at = 0; at < out.length; at += ${n}) {
    const ${lines(n, (k) => `b${k} = b[at + ${k}]`, ', ')};
${lines(n, (i) => `    out[at + ${i}] = ${entry(i)};`)}
  }
}
`;
}

mkdirSync(generated, { recursive: true });
writeFileSync(
  new URL('products.ts', generated),
  `// Built by ../unrolled/build.mjs.\n${[2, 3, 4].map(product).join('')}`,
);
