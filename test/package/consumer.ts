// A scratch project that depends on the built package, for the tests that look at it from outside.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll } from 'vitest';

export const root = fileURLToPath(new URL('../../', import.meta.url));

export const userOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
};

/** Returns a function that writes a file into the project and gives its path. */
export function scratchProject() {
  const folder = mkdtempSync(join(tmpdir(), 'conformable-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/conformable'), 'junction');
  for (const name of ['@types', 'csv-parse', 'expect', 'fast-check', 'gl-matrix', 'react', 'three', 'vue']) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  const write = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  write('package.json', '{ "type": "module" }');
  return write;
}

/** Each error's line, from 0, and its first line of text. */
export function errorsIn(program, path) {
  const source = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => ({
    line: source.getLineAndCharacterOfPosition(error.start).line,
    code: error.code,
    text: ts.flattenDiagnosticMessageText(error.messageText, '\n').split('\n')[0],
  }));
}
