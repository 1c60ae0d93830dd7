// Holds three things together on random formulas: the compiler, the run-time parser and the chain of methods.
// For a longer or another run, set FORMULAS and SEED in the environment.
import { fileURLToPath } from 'node:url';
import { Matrix } from 'conformable';
import { calc } from 'conformable/formula';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { compilerOptions } from '../support/compiler.js';
import { seeded } from '../support/random.js';
import { damaged, operands, randomFormula } from './generator.js';

const COUNT = Number(process.env.FORMULAS ?? 50);
const random = seeded(Number(process.env.SEED ?? 1));
const many = (make) => Array.from({ length: COUNT }, make);
const nested = (depth, open) => ({ text: `${open.repeat(depth)}D22${')'.repeat(depth)}` });

const wellFormed = [...many(() => randomFormula(random, 0)), ...many(() => randomFormula(random, 0.12))];
const corners = [
  ...['', ' ', '()', 'inv', 'inv()', 'kron(D22)', 'kron(D22,D22,D22)', 'inv(D22,D22)', '(D22,D22)', 'D22)', '+D22'],
  ...['2D22', '2i', '1e', '1e+', '.', '.e1', '1..2', '1..*D22', "1.'", '2.^2', '2.\\D22', 'D22.^2', 'D22 . * D22'],
  ...['D22^α', 'D22^2.', 'D22^1e1', 'D22^(2', 'D22^--1', 'D22^-(1)', 'D22^', 'D22(1)', 'constructor', '__proto__'],
  ...['k_22^-1', 'k_22^-00', 'z./k_22', '1/D11', 'D11\\1', 'D11+1', 'D11*D22', 'D11*D22+X*Y', 'ϕ+µ+Ω+ς'],
].map((text) => ({ text }));
const cases = [
  ...wellFormed,
  ...many(() => ({ text: damaged(random, randomFormula(random, 0).text) })),
  ...corners,
  ...[64, 65].flatMap((depth) => [nested(depth, '('), nested(depth, 'D22*inv(')]),
  { text: Array(100).fill("D22'").join(' + ') },
];

function outcomeOf(run) {
  try {
    return { value: run() };
  } catch (error) {
    return { error };
  }
}

/** Generic code, in which 2 is N, 3 is M, and the double-precision types derive from T. */
const GENERIC = { 2: 'N', 3: 'M', f64: 'T', c128: 'ComplexOf<T>' };

function typeOf(value, names = {}) {
  if (!(value instanceof Matrix)) return typeof value === 'number' ? 'number' : 'Complex';
  const { dtype, nrows, ncols, storage } = value;
  return `Matrix<${names[dtype] ?? `"${dtype}"`}, ${names[nrows] ?? nrows}, ${names[ncols] ?? ncols}, "${storage}">`;
}

/** The compiler's errors and result type for each of the calls, which are in a function that has the operands. */
function compile(calls, names) {
  const fields = Object.entries(operands).map(([name, value]) => `${name}: ${typeOf(value, names)}`);
  const text = `import type { Complex, ComplexOf, Dim, Matrix, RealType } from 'conformable';
    import { calc } from 'conformable/formula';
    function all<T extends RealType, N extends Dim, M extends Dim>(operands: { ${fields.join('; ')} }) {
      ${calls.join(';\n')}
    }`;
  const path = fileURLToPath(new URL('generated.ts', import.meta.url)).replaceAll('\\', '/');
  const options = { ...compilerOptions, noErrorTruncation: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? text : ts.sys.readFile(name));
  const program = ts.createProgram([path], options, host);
  const [source, checker] = [program.getSourceFile(path), program.getTypeChecker()];
  const errors = program.getSemanticDiagnostics(source);
  return source.statements.at(-1).body.statements.map(({ pos, end, expression }) => ({
    type: checker.typeToString(checker.getTypeAtLocation(expression)),
    errors: errors
      .filter(({ start }) => start >= pos && start < end)
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  }));
}

const callOf = (text) => `calc(${JSON.stringify(text)}, operands)`;

/** Whether the entries are at fault, which no type shows. */
const isAboutValues = ({ message }) =>
  /singular|by zero|whole number,|NaN|Infinity|exponent|safe integer/.test(message);

/** At run time, a long quotation is cut short. */
function patternFor(message) {
  return new RegExp(`^${message.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace('…', '.+')}$`);
}

it('gives the bits of the chain of methods, or its kind of error', () => {
  const bitsOf = (value) => (value instanceof Matrix ? [value.dtype, value.shape, value.clone().asSlice()] : value);
  for (const { text, chain } of wellFormed) {
    const [got, wanted] = [outcomeOf(() => calc(text, operands)), outcomeOf(chain)];
    expect(got.error?.name, text).toBe(wanted.error?.name);
    expect(bitsOf(got.value), text).toEqual(bitsOf(wanted.value));
  }
});

it('has the verdict, the sentence and the result type of the compiler', () => {
  const seen = { accepted: 0, ShapeError: 0, TypeError: 0, ParseError: 0 };
  compile(cases.map(({ text }) => callOf(text))).forEach(({ type, errors }, k) => {
    const { text } = cases[k];
    const { value, error } = outcomeOf(() => calc(text, operands));
    if (error && isAboutValues(error)) return;
    seen[error?.name ?? 'accepted']++;
    const sentences = errors.map((message) => JSON.parse(/Mismatch<(".*")>/.exec(message)?.[1] ?? 'null') ?? message);
    expect(sentences, text).toEqual(error ? [expect.stringMatching(patternFor(error.message))] : []);
    if (!error) expect(type, text).toBe(typeOf(value));
  });
  for (const kind of ['accepted', 'ShapeError', 'TypeError', 'ParseError']) expect(seen[kind], kind).toBeGreaterThan(4);
});

it('has the same verdict and result type in generic code', () => {
  const outcomes = wellFormed
    .map(({ text }) => ({ text, ...outcomeOf(() => calc(text, operands)) }))
    .filter(({ error }) => !error || !isAboutValues(error));
  // A slip may make a Kronecker product larger than any operand, and its sizes have no names here.
  const calls = outcomes.map(({ text, value }) =>
    value instanceof Matrix && !text.includes('kron')
      ? `${callOf(text)} satisfies ${typeOf(value, GENERIC)}`
      : callOf(text),
  );
  compile(calls, GENERIC).forEach(({ errors }, k) => {
    expect(errors, `${outcomes[k].text}: ${errors}`).toHaveLength(outcomes[k].error ? 1 : 0);
  });
});
