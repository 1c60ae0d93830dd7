// Every public function and method has the help that an editor shows: a comment, an example, and its shapes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { root, userOptions } from './consumer.js';

const MATRIX_TYPES = ['Matrix', 'SparseMatrix', 'DenseOrSparse', 'AnyMatrix'];

const dist = join(root, 'dist');
const entryPoints = Object.keys(JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).exports)
  .filter((path) => path !== './internal' && path !== './package.json')
  .map((path) => join(dist, `${path === '.' ? 'index' : path.replace(/\.js$/, '')}.d.cts`));
const program = ts.createProgram(entryPoints, userOptions);
const checker = program.getTypeChecker();

const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const ownDeclarations = (symbol) =>
  (symbol.declarations ?? []).filter((node) => join(node.getSourceFile().fileName).startsWith(dist));
const isCallable = (symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;
const hasTag = (node, name) => ts.getJSDocTags(node).some(({ tagName }) => tagName.text === name);

/** The methods of a type that an editor offers by name. Those keyed by a symbol are left out. */
function methodsOf(owner, type, isOnMatrix) {
  return checker
    .getPropertiesOfType(type)
    .filter((member) => /^\w+$/.test(member.name) && isCallable(member))
    .map((member) => ({ name: `${owner}.${member.name}`, overloads: ownDeclarations(member), isOnMatrix }));
}

/** The calls that an export offers: itself if it is a function or a class, and its static and instance methods. */
function callsOf(exported) {
  const { name } = exported;
  const symbol = resolved(exported);
  const is = (kind) => (symbol.flags & kind) !== 0;
  const { Class, Interface, Variable } = ts.SymbolFlags;
  return [
    is(Class) || isCallable(symbol) ? [{ name, overloads: ownDeclarations(symbol), isOnMatrix: false }] : [],
    is(Class | Variable) ? methodsOf(name, checker.getTypeOfSymbol(symbol), false) : [],
    is(Class | Interface) ? methodsOf(name, checker.getDeclaredTypeOfSymbol(symbol), MATRIX_TYPES.includes(name)) : [],
  ].flat();
}

/**
 * Whether a declaration names a matrix, itself or through aliases and the fields of results. It reads the syntax,
 * because a parameter's type is a rule, which resolves to a matrix only in a call.
 */
function namesMatrix(node, seen = new Set()) {
  if (seen.has(node) || ts.isClassDeclaration(node)) return false;
  seen.add(node);
  if (ts.isIdentifier(node)) {
    if (MATRIX_TYPES.includes(node.text)) return true;
    const symbol = checker.getSymbolAtLocation(node);
    const types = symbol ? ownDeclarations(resolved(symbol)) : [];
    return types.some(
      (type) => (ts.isTypeAliasDeclaration(type) || ts.isInterfaceDeclaration(type)) && namesMatrix(type, seen),
    );
  }
  return ts.forEachChild(node, (child) => namesMatrix(child, seen)) ?? false;
}

const calls = entryPoints
  .flatMap((path) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))))
  .flatMap(callsOf)
  .filter(({ overloads }) => overloads.length > 0);
const namesOf = (list) => list.map(({ name }) => name);
const needsShapes = ({ isOnMatrix }, overload) => isOnMatrix || namesMatrix(overload);
const withShapes = calls.filter((call) => call.overloads.some((overload) => needsShapes(call, overload)));

it('finds functions, classes and methods, and tells which take or give a matrix', () => {
  const onMatrices = ['svd', 'calc', 'readNpy', 'vectors', 'Matrix.zeros', 'Matrix.norm', 'Lu.solve', 'Isometry3.log'];
  const onNumbers = ['complex', 'startThreads', 'ShapeError', 'Complex.abs', 'Ldl.inertia', 'Rotation3.identity'];
  expect(namesOf(calls)).toEqual(expect.arrayContaining([...onMatrices, ...onNumbers]));
  expect([...onMatrices, ...onNumbers].filter((name) => namesOf(withShapes).includes(name))).toEqual(onMatrices);
});

it('has a comment on every overload', () => {
  const hasComment = (overload) => ts.getJSDocCommentsAndTags(overload).some(({ comment }) => comment);
  expect(namesOf(calls.filter(({ overloads }) => !overloads.every(hasComment)))).toEqual([]);
});

// A list of completions shows the first overload.
it('has an example on the first overload of every call, but for the twins that write in place', () => {
  const isTwin = (name) => /(Mut|To)$/.test(name) && namesOf(calls).includes(name.replace(/(Mut|To)$/, ''));
  const lacking = calls.filter(({ name, overloads }) => !isTwin(name) && !hasTag(overloads[0], 'example'));
  expect(namesOf(lacking)).toEqual([]);
});

it('has the shapes of every call that takes or gives a matrix', () => {
  const lacking = calls.filter((call) =>
    call.overloads.some((overload) => needsShapes(call, overload) && !hasTag(overload, 'shapes')),
  );
  expect(namesOf(lacking)).toEqual([]);
});
