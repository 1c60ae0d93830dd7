// Compiles and runs every ```ts block of the README, the manual and the TSDoc examples.
// A line that ends in `// error: TEXT` must be refused with TEXT, and is left out of the run.
// A statement that ends in `// Matrix<…>` must have that type.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { errorsIn, root, scratchProject, userOptions } from './consumer.js';

const CLAIMED_ERROR = /\/\/ error: (.*)$/;
const CLAIMED_TYPE = /^ \/\/ (Matrix<[^>]*>)$/;

const write = scratchProject();
const filesIn = (folder, recursive) => readdirSync(join(root, folder), { recursive }).map((name) => join(folder, name));
const documents = [
  'README.md',
  ...filesIn('docs', false).filter((name) => name.endsWith('.md')),
  ...['src', 'types'].flatMap((folder) => filesIn(folder, true)).filter((name) => name.endsWith('.ts')),
];

let count = 0;
const snippets = documents.flatMap((document) => {
  const text = readFileSync(join(root, document), 'utf8');
  return [...text.matchAll(/^([ *]*)```ts\n(.*?)^[ *]*```$/gms)].map(({ 1: margin, 2: body, index }) => {
    const lines = body.split('\n').map((line) => line.slice(margin.length));
    const label = `${document}:${text.slice(0, index).split('\n').length}`;
    return { label, lines, path: write(`snippet-${count++}.ts`, lines.join('\n')) };
  });
});
const program = ts.createProgram(
  snippets.map(({ path }) => path),
  userOptions,
);

function typeClaims(source) {
  const checker = program.getTypeChecker();
  return source.statements.flatMap((statement) => {
    const claimed = CLAIMED_TYPE.exec(source.text.slice(statement.end).split('\n')[0])?.[1];
    if (!claimed) return [];
    const node = statement.expression ?? statement.declarationList.declarations[0].name;
    const actual = checker.typeToString(checker.getTypeAtLocation(node)).replaceAll('"', "'");
    return [{ claimed, actual: actual.replace(", 'owned'>", '>').replace(/\bnumber\b/g, 'Dynamic') }];
  });
}

describe.each(snippets)('$label', ({ lines, path }) => {
  it('compiles, but for the errors that it claims', () => {
    const claimed = lines.flatMap((line, k) => {
      const text = CLAIMED_ERROR.exec(line)?.[1];
      return text ? [{ line: k, text: expect.stringContaining(text) }] : [];
    });
    expect(errorsIn(program, path)).toMatchObject(claimed);
    for (const { claimed, actual } of typeClaims(program.getSourceFile(path))) expect(actual).toBe(claimed);
  });
});

it('runs them all', () => {
  const imports = snippets.map(({ label, lines }, k) => {
    const source = lines.filter((line) => !CLAIMED_ERROR.test(line)).join('\n');
    const { outputText } = ts.transpileModule(source, { compilerOptions: { target: 'es2022', module: 'es2022' } });
    const url = pathToFileURL(write(`snippet-${k}.js`, outputText));
    return `await import('${url}').catch((error) => console.error(${JSON.stringify(label)}, error));`;
  });
  const { status, stderr } = spawnSync(process.execPath, [write('all.js', imports.join('\n'))], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(snippets.length).toBeGreaterThan(40);
});

it('shows in the README the error that the compiler prints', () => {
  const [{ code, text }] = errorsIn(program, snippets[0].path);
  expect(readFileSync(join(root, 'README.md'), 'utf8').replace(/\s+/g, ' ')).toContain(`error TS${code}: ${text}`);
});
