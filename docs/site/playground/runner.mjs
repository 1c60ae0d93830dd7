// The worker that runs one program. stage/playground.mjs supplies MODULES.
import { parse as parseProgram } from 'acorn';
import { parse } from 'es-module-lexer/js';
import { format } from 'node-inspect-extracted';
import { forwardConsole } from './console.mjs';

const moduleFiles = new Map(Object.entries(MODULES));

function fail(error) {
  const text = error instanceof Error ? String(error) : format('Uncaught', error);
  // A visitor cannot set the headers that `startThreads` asks for.
  postMessage({ failure: text.replace(/this host does not share memory.*/, 'the playground runs on one thread') });
}

/** The manual shows a value as `x; // => 1`, so such a statement at the top level prints its value. */
function withResultsPrinted(code) {
  if (!code.includes('// =>')) return code;
  return parseProgram(code, { ecmaVersion: 'latest', sourceType: 'module' })
    .body.filter(({ type, end }) => type === 'ExpressionStatement' && code.startsWith(' // =>', end))
    .reduceRight(
      (text, { start, end }) =>
        `${text.slice(0, start)}console.log((${text.slice(start, end - 1)}));${text.slice(end)}`,
      code,
    );
}

/** A worker has no import map, so each name of a module is replaced by its address. */
function withAddresses(code) {
  const [imports] = parse(code);
  return imports.reduceRight((text, { type, specifier, start, end }) => {
    if (!specifier) return text;
    if (!moduleFiles.has(specifier)) {
      throw new Error(`Cannot import '${specifier}'. The playground has ${[...moduleFiles.keys()].join(', ')}.`);
    }
    const address = new URL(`${moduleFiles.get(specifier)}.js`, import.meta.url);
    return text.slice(0, start) + (type === 'dynamic' ? `'${address}'` : address) + text.slice(end);
  }, code);
}

forwardConsole((line) => postMessage({ line }));
addEventListener('unhandledrejection', ({ reason }) => fail(reason));
addEventListener('message', async ({ data: code }) => {
  try {
    const program = withAddresses(withResultsPrinted(code));
    await import(URL.createObjectURL(new Blob([program], { type: 'text/javascript' })));
    postMessage({ finished: true });
  } catch (error) {
    fail(error);
  }
});
