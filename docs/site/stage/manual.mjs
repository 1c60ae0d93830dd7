// The README and the pages of docs/, with their links pointed at the site.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { MANUAL } from '../contents.mjs';
import { examples } from './examples.mjs';
import { filesIn, read, root } from './repository.mjs';

// Code is matched too, so that `a[i](x)` is not taken for a link.
const CODE_OR_LINK = /```.*?```|`[^`]*`|\[((?:`[^`]*`|\\.|[^[\]\\`])*)\]\(([^)#\s]*)(#[^)\s]*)?\)/gs;

const fileOf = (name) => (name === 'introduction' ? 'README.md' : `docs/${name}.md`);

/** The page that shows each file of the repository. */
const pathOfFile = new Map([
  ...Object.values(MANUAL).flatMap((names) => names.map((name) => [fileOf(name), `${name}.md`])),
  ...examples.map(({ file, path }) => [file, path]),
  ['docs/examples', 'examples/index.md'],
]);

/** A link to a file that has no page becomes plain text. */
function withSiteLinks(file) {
  return read(file).replace(CODE_OR_LINK, (whole, label, target, anchor = '') => {
    if (!target || URL.canParse(target)) return whole;
    const linked = posix.join(posix.dirname(file), target).replace(/\/$/, '');
    if (!existsSync(join(root, linked))) throw new Error(`${file} links to ${target}, which does not exist`);
    return pathOfFile.has(linked) ? `[${label}](${pathOfFile.get(linked)}${anchor})` : label;
  });
}

function pageOf(name) {
  const text = withSiteLinks(fileOf(name));
  return { path: `${name}.md`, title: name === 'introduction' ? 'Introduction' : /^# (.*)/m.exec(text)[1], text };
}

export function manualSections() {
  const unlisted = filesIn('docs', /\.md$/).filter((file) => !pathOfFile.has(file));
  if (unlisted.length > 0) throw new Error(`Add ${unlisted.join(', ')} to MANUAL in docs/site/contents.mjs`);
  return Object.entries(MANUAL).map(([title, names]) => ({ title, pages: names.map(pageOf) }));
}
