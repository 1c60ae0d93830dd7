// Compiles the manual's code against the built library, for its hovers and errors.
import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import { createTwoslasher } from 'twoslash';
import ts from 'typescript';
import { sentenceOf } from '../sentence.mjs';
import { root } from '../stage/repository.mjs';

const MEANT_ERROR = / *\/\/ error: (.*)$/;

const compile = createTwoslasher({
  vfsRoot: root.replace(/[\\/]$/, ''),
  compilerOptions: { moduleResolution: ts.ModuleResolutionKind.Bundler, lib: ['lib.es2022.d.ts'], types: ['node'] },
  handbookOptions: { noErrorValidation: true },
});

/** A line that ends in `// error: TEXT` must have an error with that text, and no other line may have any. */
function checkErrors(lines, errors) {
  for (const [k, line] of lines.entries()) {
    const meant = MEANT_ERROR.exec(line)?.[1];
    const found = errors.filter((error) => error.line === k).map(({ text }) => text);
    const unmeant = found.find((text) => !meant || !text.includes(meant));
    if (unmeant) throw new Error(`This line has an error that the page does not mean:\n${line}\n${unmeant}`);
    if (meant && found.length === 0) throw new Error(`This line lacks the error that it claims:\n${line}`);
  }
}

/** The compiler's own error takes the place of the claimed text. The mark stays, for a reader who copies the code. */
export function annotate(code) {
  const lines = code.split('\n');
  const result = compile(lines.map((line) => line.replace(MEANT_ERROR, ' // error')).join('\n'), 'ts');
  checkErrors(lines, result.errors);
  for (const error of result.errors) error.text = sentenceOf(error.text);
  // A hover keeps to the summary and the shapes, and an import has none. The reference has the rest.
  result.nodes = result.nodes.filter(({ type, line }) => type === 'error' || !lines[line].startsWith('import '));
  for (const hover of result.hovers) hover.tags = hover.tags?.filter(([name]) => name === 'shapes');
  // The compiler names some modules by their whole path.
  for (const node of result.nodes) node.text = node.text.replaceAll(root.replaceAll('\\', '/'), '');
  return result;
}

export const twoslash = transformerTwoslash({ twoslasher: annotate, langs: ['ts'] });

/** Twoslash drops the line break before an error, so in a copy the mark would make a comment of the next line. */
export const breakAfterErrors = {
  postprocess: (html) => html.replace(/<div class="[^"]*twoslash-error-line/g, '<span hidden>\n</span>$&'),
};
