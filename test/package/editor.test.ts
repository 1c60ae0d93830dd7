// What an editor shows, asked of TypeScript's language service.
import { createRequire } from 'node:module';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { errorsIn, root, scratchProject, userOptions } from './consumer.js';

const PRELUDE = `import { dim, eigenvectors, Matrix, matrix, svd, trackedDim } from 'conformable';
const a = matrix([[1, 2, 3], [4, 5, 6]]);
`;

/** Members of the prototype that are no part of the API. */
const INTERNAL = /^(constructor|data|foreign|offset|rowStep|colStep|tag|~.*)$/;

const write = scratchProject();
const paths = [];
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ ...userOptions, types: [] }),
  getScriptFileNames: () => paths,
  getScriptVersion: () => '0',
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Opens a file, and gives its path and the place of the cursor, which is marked by ¦. */
function open(text) {
  paths.push(write(`file-${paths.length}.ts`, PRELUDE + text.replace('¦', '')));
  return [paths.at(-1), PRELUDE.length + text.indexOf('¦')];
}

const completions = (place) => service.getCompletionsAtPosition(...place, {}).entries.map(({ name }) => name);
const built = createRequire(root)('conformable');

it('completes every method with its docs, and no internals', () => {
  const place = open('a.¦');
  const names = completions(place).filter((name) => name !== 'Symbol');
  const members = Object.getOwnPropertyNames(built.Matrix.prototype).filter((name) => !INTERNAL.test(name));
  expect(names.toSorted()).toEqual(members.sort());
  const undocumented = names.filter(
    (name) => service.getCompletionEntryDetails(...place, name, {}).documentation.length === 0,
  );
  expect(undocumented).toEqual([]);
});

it('completes from the root just what it exports at run time', () => {
  const names = completions(open(`import * as everything from 'conformable'; everything.¦`));
  expect(names.toSorted()).toEqual(Object.keys(built).sort());
});

it.each([
  "Matrix.zeros(2, 3, '¦')",
  "Matrix.identity(2, '¦')",
  "matrix([[1]], '¦')",
  "a.cast('¦')",
  "Matrix.random(2, 2, { dtype: '¦' })",
])('completes the five entry types in %s', (text) => {
  expect(completions(open(text)).toSorted()).toEqual(['c128', 'c64', 'f32', 'f64', 'i32']);
});

it.each([
  ['a', 'Matrix<"f64", 2, 3, "owned">'],
  ['a.mul(a.transpose()).inverse().mul(a).add(a.toDynamic())', 'Matrix<"f64", 2, 3, "owned">'],
  ['a.kronecker(a).removeRow(0)', 'Matrix<"f64", 3, 9, "owned">'],
  ['eigenvectors(a.trMul(a))', 'Matrix<"c128", 3, 3, "owned">'],
  ['svd(a).vh', 'Matrix<"f64", 2, 3, "owned">'],
  ['Matrix.hstack(a, a.toComplex())', 'Matrix<"c128", 2, 6, "owned">'],
  ['Matrix.block([[a], [a]])', 'Matrix<"f64", 4, 3, "owned">'],
  ['a.partition([1, 1], [3])[0][0].abs()', 'Matrix<"f64", 1, 3, "owned">'],
  ['Matrix.fromDiagonal([1, 2])', 'Matrix<"f64", 2, 2, "owned">'],
  ['a.column(0)', 'MatrixView<"f64", 2, 1>'],
  ["Matrix.zeros(dim('samples', 5), 2).mul(a)", 'Matrix<"f64", Named<"samples">, 3, "owned">'],
  ["Matrix.zeros(trackedDim('n', 5), 2).mul(a)", 'Matrix<"f64", Tracked<"n">, 3, "owned">'],
  ["Matrix.zeros(trackedDim('n', 5), 2).add(a.toDynamic())", 'Matrix<"f64", number & DimTracked<"n">, 2, "owned">'],
  [
    "Matrix.zeros(trackedDim('n', 5), 2).kronecker(a).removeRow(0).add(a.toDynamic())",
    'Matrix<"f64", number & DimSum<"2*n-1">, 6, "owned">',
  ],
])('shows %s as a plain type on hover', (expression, type) => {
  const { displayParts } = service.getQuickInfoAtPosition(...open(`const ¦x = ${expression};`));
  expect(ts.displayPartsToString(displayParts)).toBe(`const x: ${type}`);
});

describe('in a half-written record', () => {
  const AXES = `import { axis, diagonalOf, matrixOf, vectorOf } from 'conformable';
    const World = axis('world', ['x', 'y', 'z']);
    const State = axis('State', { position: World, velocity: World, clock: 1 });`;

  it.each([
    ['vectorOf(World, { ¦ })', 'x y z'],
    ['vectorOf(World, { x: 1, ¦ })', 'y z'],
    ['vectorOf(World, { x: 1, w: 2, ¦ })', 'y z'],
    ['vectorOf(World, { x: 1, y: 2, z: 3, ¦ })', ''],
    ["diagonalOf(State, { clock: 1, vel¦ }, 'f32')", 'position velocity'],
    ['diagonalOf(State, { position: a, velocity: a, ¦ })', 'clock'],
    ['matrixOf(World, State, { ¦ })', 'x y z'],
    ['matrixOf(World, State, { x: { clock: 1 }, ¦ })', 'y z'],
    ['matrixOf(World, State, { x: { ¦ } })', 'clock position velocity'],
    ['matrixOf(World, State, { x: { clock: 1, pos¦ } })', 'position velocity'],
    ['matrixOf(State, State, { position: { velocity: a, ¦ } })', 'clock position'],
    ['matrixOf(State, State, { speed: { ¦ } })', ''],
    ["axis('Pose', { dim: 1, ¦ })", ''],
    ["axis('Pose', { [String(1)]: 1, ¦ })", ''],
  ])('completes %s with just the names that are missing', (text, names) => {
    const entries = service.getCompletionsAtPosition(...open(`${AXES} ${text};`), {})?.entries ?? [];
    const properties = entries.filter(({ kind }) => kind === 'property' || kind === 'method');
    expect(
      properties
        .map(({ name }) => name)
        .sort()
        .join(' '),
    ).toBe(names);
  });

  it('completes the names of an axis', () => {
    expect(completions(open(`${AXES} State.¦`)).toSorted()).toEqual(['clock', 'dim', 'position', 'velocity']);
  });
});

it('follows a chain of 100 calls, with concrete and with generic sizes', () => {
  const chain = (steps) => steps.repeat(25);
  const [path] = open(`
    export const grown: Matrix<'f64', 27, 3> = a${chain('.insertRow(0).mul(Matrix.identity(3)).transpose().transpose()')};
    export const generic = <T extends import('conformable').FloatType, N extends number>(x: Matrix<T, N, N>): Matrix<T, N, N> =>
      x${chain('.mul(x).add(x).adjoint().inverse()')};`);
  expect(errorsIn(service.getProgram(), path)).toEqual([]);
});
