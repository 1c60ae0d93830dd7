// Reads the public API from the source, with the compiler.
import { join, posix, relative, sep } from 'node:path';
import ts from 'typescript';
import { entryPoints, root } from './repository.mjs';

/** The entry points whose types are not in `src/<name>/index.ts`. */
const SOURCES = {
  conformable: 'src/declarations.ts',
  'conformable/sparse': 'src/sparse/declarations.ts',
  'conformable/arbitraries': 'src/testing/arbitraries/index.ts',
};

const sources = entryPoints.map((name) => join(root, SOURCES[name] ?? `src/${posix.basename(name)}/index.ts`));
const program = ts.createProgram(sources, { module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] });
const checker = program.getTypeChecker();

const fileOf = (node) => relative(root, node.getSourceFile().fileName).replaceAll(sep, '/');
const hasModifier = (node, flag) => (ts.getCombinedModifierFlags(node) & flag) !== 0;
const isPublic = (node) =>
  !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
  !hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal');

/** Each exported symbol, and the first entry point that has it. */
const exported = new Map();
for (const [k, entryPoint] of entryPoints.entries()) {
  for (const alias of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sources[k])))) {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    if (!exported.has(symbol)) exported.set(symbol, entryPoint);
  }
}

/** The declarations that a user sees, which leaves out the body of an overloaded function. */
function declarationsOf(symbol) {
  const nodes = symbol.declarations.filter((node) => isPublic(node) && !ts.isVariableDeclaration(node));
  return nodes.some((node) => !node.body) ? nodes.filter((node) => !node.body) : nodes;
}

/** The members of a class or an interface, but for those with keys such as `[dtypeAdvice]` that exist only in the types. */
function membersOf(symbol) {
  if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return [];
  const statics = symbol.flags & ts.SymbolFlags.Class ? checker.getTypeOfSymbol(symbol).getProperties() : [];
  return [...statics, ...checker.getDeclaredTypeOfSymbol(symbol).getProperties()]
    .filter((member) => member.declarations)
    .map(declarationsOf)
    .filter(([node]) => node && !/^('~|\[(?!Symbol\.))/.test(node.name.getText()));
}

/** A declaration as it is written, with no body and no margin. */
function textOf(node, end = node.body?.pos ?? node.end) {
  const source = node.getSourceFile();
  const margin = source.getLineAndCharacterOfPosition(node.getStart()).character;
  const text = source.text.slice(node.getStart(), end).replaceAll(`\n${' '.repeat(margin)}`, '\n');
  return text.replace(/^(export |declare |override )+/, '');
}

/** A class or an interface shows its fields and constructors. Its methods have entries of their own. */
function signatureOf(node) {
  if (!ts.isClassLike(node) && !ts.isInterfaceDeclaration(node)) return textOf(node);
  const shown = node.members.filter(
    (member) => isPublic(member) && (member.name ? isField(member) && ts.isIdentifier(member.name) : true),
  );
  const lines = shown.map((member) => `\n  ${textOf(member).replaceAll('\n', '\n  ')}`);
  return `${textOf(node, node.members.pos)}${lines.join('')}${lines.length > 0 ? '\n' : ''}}`;
}

/** The arguments as a caller writes them. A rest parameter of a type such as `DTypeArgument` is one optional argument. */
function argumentsOf(node) {
  const names = node.parameters.map(({ name, type, dotDotDotToken, questionToken, initializer }) => {
    const text = ts.isIdentifier(name) ? name.text : 'options';
    if (dotDotDotToken) return /^\w*Argument</.test(type.getText()) ? `${text}?` : `...${text}`;
    return questionToken || initializer ? `${text}?` : text;
  });
  return `(${names.filter((name) => name !== 'this').join(', ')})`;
}

/** The doc comment of a declaration. Links are left as `{@link name}`. */
function commentOf(node) {
  const comment = node.jsDoc?.at(-1);
  const tags = (comment?.tags ?? []).map((tag) => ({
    tag: tag.tagName.text,
    text: tag
      .getText()
      .replace(/^@\w+/, '')
      .replace(/\n *(\* ?|$)/g, '\n')
      .trim(),
  }));
  return { summary: ts.getTextOfJSDocComment(comment?.comment) ?? '', tags };
}

/** A property that needs no more than a line under its owner. */
function isField(node) {
  return !ts.isMethodDeclaration(node) && !ts.isMethodSignature(node) && !ts.getJSDocTags(node).length;
}

/** What a member is called on in the reference: `a` for a matrix, `lu` for an `Lu`, and the class if it is static. */
function receiverOf(owner, node) {
  const isStatic = owner.endsWith('Constructor') || hasModifier(node, ts.ModifierFlags.Static);
  if (isStatic) return owner.replace('Constructor', '');
  return { Matrix: 'a', SparseMatrix: 'a', Complex: 'z' }[owner] ?? owner[0].toLowerCase() + owner.slice(1);
}

/** How a declaration is used. A property whose type is a function is called as a method is. */
function callOf(callee, node) {
  const called = ts.isPropertySignature(node) || ts.isPropertyDeclaration(node) ? node.type : node;
  return called?.parameters && !ts.isAccessor(called) ? callee + argumentsOf(called) : callee;
}

function entryOf(name, nodes, entryPoint, callee) {
  return {
    name,
    entryPoint,
    file: fileOf(nodes[0]),
    position: nodes[0].pos,
    overloads: nodes.map((node) => ({
      ...commentOf(node),
      call: callee && callOf(callee, node),
    })),
    signature: nodes.map(signatureOf).join('\n'),
    fields: [],
    inherited: [],
  };
}

/** The entry of an export, and those of its methods. A member of `Matrix` goes by its bare name, and others as `Lu.solve`. */
function entriesOf([symbol, entryPoint]) {
  const owner = symbol.name;
  const nodes = declarationsOf(symbol);
  const entry = entryOf(owner, nodes, entryPoint, ts.isFunctionDeclaration(nodes[0]) ? owner : undefined);
  const entries = [entry];
  for (const member of membersOf(symbol)) {
    const [node] = member;
    const key = node.name.getText();
    const access = key.startsWith('[') ? key : `.${key}`;
    const declarer = node.parent.name && checker.getSymbolAtLocation(node.parent.name);
    if (isField(node) && !/^Matrix$|Constructor$/.test(owner)) entry.fields.push({ key, ...commentOf(node) });
    else if (declarer !== symbol && exported.has(declarer)) entry.inherited.push(declarer.name + access);
    else {
      const name = owner === 'Matrix' ? key : owner.replace('Constructor', '') + access;
      const own = entryOf(name, member, entryPoint, receiverOf(owner, node) + access);
      // A member follows its owner. If it is in a file of its own, the comment on its interface introduces that topic.
      if (own.file === entry.file) own.position = Math.max(own.position, entry.position);
      else own.topic = commentOf(node.parent);
      entries.push({ ...own, owner });
    }
  }
  entry.isPlainType = entries.length === 1 && !(symbol.flags & ts.SymbolFlags.Value);
  return entries;
}

export const entries = [...exported].flatMap(entriesOf);
