// The worker that runs one program. stage/playground.mjs supplies MODULES.
import { parse } from 'es-module-lexer/js';
import { format } from 'node-inspect-extracted';

const moduleFiles = new Map(Object.entries(MODULES));

// This is Node's own formatting, so a matrix prints as it does there.
const print = (...values) => postMessage({ line: format(...values) });
const fail = (error) => postMessage({ failure: error instanceof Error ? String(error) : format('Uncaught', error) });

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

for (const level of ['log', 'info', 'warn', 'error', 'debug', 'dir', 'table']) console[level] = print;
addEventListener('unhandledrejection', ({ reason }) => fail(reason));
addEventListener('message', async ({ data: code }) => {
  try {
    await import(URL.createObjectURL(new Blob([withAddresses(code)], { type: 'text/javascript' })));
    postMessage({ finished: true });
  } catch (error) {
    fail(error);
  }
});
