// What an editor shows for the parameters of a call that is still being written, asked of TypeScript's language service.
import ts from 'typescript';
import { expect, it } from 'vitest';
import { compilerOptions } from '../support/compiler.js';

const HEAD = `import * as root from 'conformable';
import * as sparse from 'conformable/sparse';
const { Matrix, Isometry2, Isometry3, Rotation2, Rotation3 } = root;
const { SparseMatrix } = sparse;
const World = root.axis('world', ['x', 'y', 'z']);
const [a, wide, v] = [Matrix.identity(3), Matrix.zeros(2, 3), Matrix.zeros(3, 1)] as const;
const [d, s] = [a.toDynamic(), SparseMatrix.identity(3)] as const;
export function body<T extends root.FloatType, N extends number>(g: root.Matrix<T, N, N>) {
`;

const FACTORIZATIONS = 'lu fullPivLu qr colPivQr cholesky ldl svd schur eigen symmetricEigen'.split(' ');
const OWNERS = [
  ...'root sparse Matrix SparseMatrix d g s SparseMatrix.builder(3,3)'.split(' '),
  ...FACTORIZATIONS.map((name) => `root.${name}(d)`),
  ...['root.qz(d, d)', 'sparse.sparseLu(s)', 'sparse.sparseCholesky(s)'],
  ...['Rotation2', 'Rotation3', 'Isometry2', 'Isometry3'].flatMap((name) => [name, `${name}.identity()`]),
];

const path = `${import.meta.dirname}/open-calls.ts`;
let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => compilerOptions,
  getScriptFileNames: () => [path],
  getScriptVersion: (name) => (name === path ? text : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === path ? text : (ts.sys.readFile(name) ?? '')),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** Writes a statement for each start, and gives the place where each start ends. */
function write(starts, end) {
  text = HEAD;
  const places = starts.map((start) => (text += `${start}${end};\n`).length - end.length - 2);
  text += '}';
  return places;
}

/** The parameters that are shown at the end of each open call, such as `a.mul(`. */
function parametersOf(calls) {
  return write(calls, ')').map((place) => {
    const { items, selectedItemIndex } = service.getSignatureHelpItems(path, place, {});
    return items[selectedItemIndex].parameters.map(({ displayParts }) =>
      ts.displayPartsToString(displayParts).replace(/\b(root|sparse)\./g, ''),
    );
  });
}

/** An open call of every function and method of the owners. */
function everyCall() {
  write(OWNERS, '');
  const checker = service.getProgram().getTypeChecker();
  const { statements } = service.getProgram().getSourceFile(path).statements.at(-1).body;
  return statements.flatMap(({ expression }, k) =>
    checker
      .getTypeAtLocation(expression)
      .getProperties()
      .filter((member) => /^[a-z]/.test(member.name) && checker.getTypeOfSymbol(member).getCallSignatures().length > 0)
      .map(({ name }) => `${OWNERS[k]}.${name}(`),
  );
}

/** An argument that a parameter takes. */
function argumentFor(parameter) {
  if (/^\w+\??: ((MatrixView|ExpectedMatrix)\w*<T|.*Promote<T)/.test(parameter)) return 'g.toDynamic()';
  if (/^\w+\??: (Expected)?SparseMatrix/.test(parameter)) return 's';
  if (/^\w+\??: (Matrix|ExpectedMatrix|DenseOrSparse)/.test(parameter)) return 'd';
  if (/^\w+\??: AnyAxis/.test(parameter)) return 'World';
  if (/^\w+\??: string/.test(parameter)) return "'name'";
  return /ArrayLike/.test(parameter) ? '[0]' : 'd.size';
}

// In generic code a rule on an index waits, and is printed with its definition. Only a verdict is a complaint.
const isComplaint = (parameter) => /^[^{]*(Mismatch|DoNotMix|CannotStore|Unmatched)/.test(parameter);

it('shows no complaint for any parameter of any call, before any of its arguments', () => {
  const first = everyCall();
  const later = parametersOf(first).flatMap((parameters, k) =>
    parameters.slice(1).map((_, n) => `${first[k]}${parameters.slice(0, n + 1).map(argumentFor)},`),
  );
  const calls = [...first, ...later];
  expect(calls).toEqual(expect.arrayContaining(['d.mul(', 'g.mulTo(g.toDynamic(),', 'root.leastSquares(d,']));
  const complaints = parametersOf(calls).flatMap((parameters, k) =>
    parameters.filter(isComplaint).map((parameter) => `${calls[k]} ${parameter}`),
  );
  expect(complaints).toEqual([]);
}, 300_000);

it('shows no complaint about the receiver of any open call', () => {
  const calls = everyCall().filter((call) => !call.startsWith('g.'));
  const hovers = write(calls, ')').map((place) => service.getQuickInfoAtPosition(path, place - 2).displayParts);
  expect(calls.filter((_, k) => /this: Mismatch/.test(ts.displayPartsToString(hovers[k])))).toEqual([]);
}, 300_000);

it('asks for the entry type, the shape and the kind of matrix that fit', () => {
  const wanted = {
    'wide.mul(': 'rhs: ExpectedMatrix<"f64", 3, number>',
    'wide.trMul(': 'rhs: ExpectedMatrix<"f64", 2, number>',
    'wide.mulTr(': 'rhs: ExpectedMatrix<"f64", number, 3>',
    'wide.trDot(': 'rhs: ExpectedMatrix<"f64", 3, 2>',
    'wide.toComplex().add(': 'rhs: ExpectedMatrix<"c128", 2, 3>',
    'wide.mulTo(v, ': 'out: ExpectedMatrixMut<"f64", 2, 1>',
    'wide.transposeTo(': 'out: ExpectedMatrixMut<"f64", 3, 2>',
    'wide.trCopyFrom(': 'source: ExpectedMatrix<"f64", 3, 2>',
    'wide.setRow(0, ': 'row: ExpectedMatrix<"f64", 1, 3>',
    'wide.setAt([0], [0, 1], ': 'block: ExpectedMatrix<"f64", 1, 2>',
    'wide.gemm(1, ': 'a: ExpectedMatrix<"f64", 2, number>',
    'wide.gemm(1, Matrix.zeros(2, 5), ': 'b: ExpectedMatrix<"f64", 5, 3>',
    'wide.gemmTr(1, Matrix.zeros(5, 2), ': 'b: ExpectedMatrix<"f64", 5, 3>',
    'wide.ger(1, d, ': 'y: ExpectedMatrix<"f64", 3, 1>',
    'v.gemvTr(1, wide, ': 'x: ExpectedMatrix<"f64", 2, 1>',
    'a.quadformTr(1, wide.transpose(), ': 'mid: ExpectedMatrix<"f64", 2, 2>',
    'a.transformPoint(': 'point: ExpectedMatrix<"f64", 2, 1>',
    'a.solveLowerTriangularMut(': 'b: ExpectedMatrixMut<"f64", 3, number>',
    'root.qr(wide.transpose()).solve(': 'b: ExpectedMatrix<"f64", 3, number>',
    'root.leastSquares(wide, ': 'b: ExpectedMatrix<"f64", 2, number>',
    'root.qz(a, ': 'b: ExpectedMatrix<"f64", 3, 3>',
    'root.lookAtRh(v, ': 'target: ExpectedMatrix<"f64", 3, 1>',
    's.add(': 'rhs: SparseMatrix<"f64", 3, 3>',
    's.mul(': 'rhs: ExpectedMatrix<"f64", 3, number> | ExpectedSparseMatrix<"f64", 3, number>',
    'sparse.sparseLu(s).refactor(': 'a: ExpectedSparseMatrix<"f64", 3, 3>',
    'g.mul(': 'rhs: ExpectedMatrix<T, N, number>',
    'g.mulTo(g, ': 'out: ExpectedMatrixMut<T, N, N>',
  };
  const calls = Object.keys(wanted);
  const shown = parametersOf(calls);
  const nameOf = (parameter) => parameter.split(':')[0];
  const found = calls.map((call, k) => [call, shown[k].find((one) => nameOf(one) === nameOf(wanted[call]))]);
  expect(Object.fromEntries(found)).toEqual(wanted);
});
