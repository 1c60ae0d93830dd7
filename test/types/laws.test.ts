// The laws of sizes against arithmetic on numbers: what the compiler proves must be true, and rearranging must not stop it.
import ts from 'typescript';
import { expect, it } from 'vitest';
import { compilerOptions } from '../support/compiler.js';
import { seeded } from '../support/random.js';

const random = seeded(13);
const pick = (list) => list[Math.floor(random() * list.length)];
const OPERATIONS = { DimAdd: (a, b) => a + b, DimSub: (a, b) => a - b, DimMul: (a, b) => a * b, DimMin: Math.min };

/** A size is a leaf or [operation, size, size]. Each has a type parameter in it, so that none is worked out to Dynamic. */
function draw(depth) {
  if (depth === 0) return pick(['N', 'M']);
  const operands = [draw(depth - 1), pick([2, 3, draw(0), draw(depth - 1)])];
  return [pick(Object.keys(OPERATIONS)), ...(random() < 0.5 ? operands : operands.reverse())];
}

const textOf = (size) => (Array.isArray(size) ? `${size[0]}<${textOf(size[1])}, ${textOf(size[2])}>` : size);

function valueOf(size, at) {
  return Array.isArray(size) ? OPERATIONS[size[0]](valueOf(size[1], at), valueOf(size[2], at)) : (at[size] ?? size);
}

/** An equal size, with operands exchanged and a factor multiplied out. */
function rearranged(size) {
  if (!Array.isArray(size)) return size;
  const [name, a, b] = [size[0], rearranged(size[1]), rearranged(size[2])];
  if (name === 'DimMul' && a[0] === 'DimAdd') return ['DimAdd', [name, b, a[1]], [name, a[2], b]];
  return name === 'DimSub' ? [name, a, b] : [name, b, a];
}

/** The size with one leaf changed, which most often changes its value. */
function altered(size) {
  if (Array.isArray(size)) return pick([1, 2]) === 1 ? size.with(1, altered(size[1])) : size.with(2, altered(size[2]));
  return { N: 'M', M: 'N', 2: 3, 3: 2 }[size];
}

const VALUES = [0, 1, 2, 3, 7, 50];
const isTrue = ([a, b]) => VALUES.every((N) => VALUES.every((M) => valueOf(a, { N, M }) === valueOf(b, { N, M })));

function areProven(equations) {
  const path = `${import.meta.dirname}/equations.ts`;
  const text = `import type { DimAdd, DimMin, DimMul, DimSub } from '../../types/sizes/arithmetic.js'; \
    import type { Agree } from '../../types/rules/constraints.js'; \
    export function f<N extends number, M extends number>() {
    ${equations.map(([a, b]) => `0 satisfies Agree<${textOf(a)}, ${textOf(b)}, ''>;`).join('\n')} }`;
  const host = ts.createCompilerHost(compilerOptions);
  const readFile = (name) => (name === path ? text : ts.sys.readFile(name));
  const program = ts.createProgram([path], compilerOptions, Object.assign(host, { readFile }));
  const source = program.getSourceFile(path);
  const refused = program
    .getSemanticDiagnostics(source)
    .map(({ start }) => source.getLineAndCharacterOfPosition(start).line - 1);
  return equations.map((_, k) => !refused.includes(k));
}

it('proves rearranged sizes equal, and no false equation', () => {
  const sizes = Array.from({ length: 12 }, () => draw(2));
  const truths = sizes.map((size) => [size, rearranged(size)]);
  const falsehoods = sizes.map((size) => [size, rearranged(altered(size))]).filter((pair) => !isTrue(pair));
  const equations = [...truths, ...falsehoods];
  const proven = areProven(equations);
  expect(falsehoods.length).toBeGreaterThan(sizes.length / 2);
  expect(equations.filter((pair, k) => proven[k] !== isTrue(pair)).map((pair) => pair.map(textOf))).toEqual([]);
});
