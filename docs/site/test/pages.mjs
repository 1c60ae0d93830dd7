import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { read } from '../stage/repository.mjs';
import { inBrowser } from './browser.mjs';

const PHONE = { viewport: { width: 375, height: 720 }, colorScheme: 'dark' };

describe('the pages', () => {
  inBrowser(
    'show the sentence of an error and the type under the mouse, and load no editor',
    async (page, requests) => {
      await page.goto('', { waitUntil: 'networkidle' });
      assert.equal(await page.locator('.twoslash-error-line').first().innerText(), 'mul: cannot multiply 2×3 by 2×3');
      await page.locator('.twoslash-hover', { hasText: /^u$/ }).first().hover();
      await page.getByText('const u: Matrix<"f64", 2, 2').waitFor();
      assert.deepEqual(
        requests.filter((url) => url.includes('/editor/')),
        [],
      );
    },
  );

  inBrowser('lead an entry with its summary, shapes and example, and fold its signature', async (page) => {
    await page.goto('reference/products.html');
    const [entry] = /^mul\b.*?^trMul\b/ms.exec(await page.locator('main').innerText());
    assert.match(entry, /The matrix product.*R×C by C×K gives R×K.*import .*Signature/s);
    assert.doesNotMatch(entry, /extends Dim/);
    await page.getByText('Signature').first().click();
    assert.match(await page.locator('details[open]').innerText(), /^mul<.*extends Dim/ms);
  });

  inBrowser('copy a refused line with its mark, and the next line apart from it', async (page) => {
    await page.goto('', { waitUntil: 'networkidle' });
    await page.locator('.pitch .language-ts').hover();
    await page.locator('.pitch button.copy').click();
    await page.locator('.copied').waitFor();
    const [, code] = /```ts\n(.*?)```/s.exec(read('docs/site/home.md'));
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), code.replace(/(?<=\/\/ error):.*/g, ''));
  });

  inBrowser(
    'fit a phone, with their errors and charts in sight',
    async (page) => {
      for (const [path, selector] of [
        ['', '.twoslash-error-line'],
        ['shapes.html', '.twoslash-error-line'],
        ['reference/triangular.html', '.usage'],
        ['performance.html', '.chart .win, .chart .loss'],
      ]) {
        await page.goto(path);
        const edges = await page
          .locator(selector)
          .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
        assert.ok(edges.length > 0 && Math.max(...edges) <= PHONE.viewport.width, path);
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), PHONE.viewport.width, path);
      }
    },
    PHONE,
  );
});

describe('the search', () => {
  const FIRST_RESULTS = {
    mul: 'products.html#mul',
    inv: 'solving.html#inverse',
    svd: 'svd.html#svd',
    det: 'solving.html#determinant',
    zeros: 'constructors.html#Matrix-zeros',
    eig: 'eigen.html#eigen',
    solve: 'solving.html#solve',
    pinv: 'svd.html#pseudoInverse',
    'Rotation3.inverse': 'rotation3.html#Rotation3-inverse',
    'np.linalg.lstsq': 'least-squares.html#leastSquares',
    kron: 'products.html#kronecker',
    eye: 'constructors.html#Matrix-identity',
    matmul: 'products.html#mul',
    chol: 'cholesky.html#cholesky',
    'det(A)': 'solving.html#determinant',
    'np.linalg.inv(A.T)': 'solving.html#inverse',
    mrdivide: 'formula.html#calc',
    flatten: 'resizing.html#reshape',
    repmat: 'blocks.html#broadcast',
    ravel: 'resizing.html#reshape',
    tile: 'blocks.html#broadcast',
    arange: 'sampling.html#linspace',
    nnz: 'sparse.html#SparseMatrix',
    isclose: 'predicates.html#relativeEq',
    log: 'complex.html#Complex-log',
    'np.log': 'complex.html#Complex-ln',
    install: 'introduction.html#install',
    'what the types cannot prove': 'shapes.html#what-the-types-cannot-prove',
  };

  inBrowser('finds an entry first by its own name and by those of other libraries', async (page) => {
    await page.goto('', { waitUntil: 'networkidle' });
    await page.getByRole('button', { name: 'Search' }).click();
    for (const [query, address] of Object.entries(FIRST_RESULTS)) {
      await page.getByRole('searchbox').fill(query);
      await page.locator(`#localsearch-list li:first-child a[href$="/${address}"]`).waitFor();
    }
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'What the types cannot prove' }).waitFor();
  });
});
