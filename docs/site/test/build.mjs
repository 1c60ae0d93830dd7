import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { annotate } from '../.vitepress/twoslash.mjs';
import { withCharts } from '../stage/charts.mjs';
import { entryPoints, read, root } from '../stage/repository.mjs';
import { dist, site } from './browser.mjs';

const paths = readdirSync(dist, { recursive: true }).filter((path) => /\.(html|js|css|md|txt)$/.test(path));
const texts = new Map(paths.map((path) => [path, readFileSync(join(dist, path), 'utf8')]));

describe('the built files', () => {
  it('hold no path of this machine', () => {
    assert.deepEqual(
      paths.filter((path) => texts.get(path).includes(root)),
      [],
    );
  });

  it('link only to pages and anchors that exist', () => {
    for (const path of paths.filter((path) => path.endsWith('.html'))) {
      for (const [, href] of texts.get(path).matchAll(/<a [^>]*href="((?!https:)[^"]*)"/g)) {
        const [address, anchor] = new URL(href, site + path).href.split('#');
        const target = texts.get(address.replace(site, '').replace(/(^|\/)$/, '$1index.html'));
        const isAnchor = anchor && !anchor.startsWith('code=');
        assert.ok(target?.includes(isAnchor ? `id="${decodeURI(anchor)}"` : ''), `${path} links to ${href}`);
      }
    }
  });

  it('describe every export and method that exists at run time, and no advice', async () => {
    const reference = paths
      .filter((path) => /^reference.*html$/.test(path))
      .map((path) => texts.get(path))
      .join('');
    const modules = await Promise.all(
      entryPoints.map((name) => import(join(root, `dist/${name.split('/')[1] ?? 'index'}.js`))),
    );
    const methods = Object.entries(Object.getOwnPropertyDescriptors(modules[0].Matrix.prototype))
      .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
      .map(([name]) => name);
    const names = [...modules.flatMap(Object.keys), ...methods];
    assert.ok(names.includes('mul') && names.includes('sparseLu'));
    assert.deepEqual(
      names.filter((name) => !reference.includes(`<h2 id="${name}"`)),
      [],
    );
    assert.doesNotMatch(reference, /dtypeAdvice|~frames|\{@link/);
  });

  it('include an llms.txt that leads to the pages as Markdown', () => {
    const links = [...texts.get('llms.txt').matchAll(/\]\((.*?)\)/g)].map(([, path]) => path);
    assert.ok(links.includes('shapes.md') && links.includes('reference/products.md'));
    assert.deepEqual(
      links.filter((path) => !existsSync(join(dist, path))),
      [],
    );
  });
});

describe('the build', () => {
  const program = (line) => `import { matrix } from 'conformable';\nconst a = matrix([[1, 2]]);\n${line}`;

  it('refuses an error that is not meant, another error than the one meant, and a missing one', () => {
    assert.throws(() => annotate(program('a.mul(a);')), /does not mean/);
    assert.throws(() => annotate(program('a.mul(b); // error: cannot multiply')), /does not mean/);
    assert.throws(() => annotate(program('a.add(a); // error: differ')), /lacks the error/);
  });

  const speed = read('docs/performance.md');

  it('draws a loss as long as the same win, and no bar for a row with no ratio', () => {
    const table =
      '| Work | Ours | Theirs | Ratio |\n| - | - | - | - |\n| a | | | 4× |\n| b | | | 0.25× |\n| c | | | 2× |\n| d | | | – |';
    const page = withCharts(speed.replace(/(?<=<!-- bench: \w+ -->).*?(?=<!-- \/bench)/gs, `\n${table}\n`));
    const bars = page.split('</figure>')[0].matchAll(/vs (\w+).*class="(\w+)" style="--length: (.*?)"/g);
    assert.deepEqual(
      [...bars].map((bar) => bar.slice(1).join(' ')),
      ['Theirs win 1.000', 'Theirs loss 1.000', 'Theirs win 0.500'],
    );
  });

  it('refuses a page on speed that has lost a table', () => {
    assert.throws(() => withCharts(speed.replace('bench: calls', '')), /no ratios/);
  });
});
