import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { hashOf } from '../playground/address.mjs';
import { examples, importable } from '../stage/examples.mjs';
import { inBrowser, serve } from './browser.mjs';

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const shows = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const outputOf = (page) => page.getByRole('log').textContent();
const ERROR = '[aria-label=Errors] li';

/** Opens a program as a shared link does. */
async function open(page, code) {
  await page.goto(`playground.html${await hashOf(code)}`);
  await shows(page, '.view-line', code.split('\n')[0].slice(0, 30));
}

async function run(page) {
  await press(page, 'Run');
  const status = page.getByRole('status').filter({ hasNotText: /^(Running|Press)/ });
  return { status: await status.textContent(), output: await outputOf(page) };
}

describe('the playground', () => {
  inBrowser('opens with an error to mend, helps while typing, and prints matrices', async (page) => {
    await page.goto('playground.html');
    await shows(page, ERROR, 'mul: cannot multiply 2×2 by 3×2');
    assert.equal((await run(page)).status, 'ShapeError: mul: cannot multiply 2×2 by 3×2');

    await page.locator('.view-line', { hasText: 'const turned' }).click();
    await page.keyboard.press('End');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.type('.transpo');
    await shows(page, '.suggest-widget .focused', /^transpose/);
    await page.keyboard.press('Tab');
    await page.keyboard.type('()');
    await page.locator(ERROR).waitFor({ state: 'detached' });

    await page
      .locator('.view-line')
      .getByText(/^\s*turned\s*$/)
      .first()
      .hover();
    await shows(page, '.monaco-hover', 'const turned: Matrix<"f64", 2, 3');
    const { status, output } = await run(page);
    assert.equal(status, 'Finished.');
    assert.match(output, /2×3.*\n\W*0 +0 +-2\W*\n\W*1 +4 +1\W*\n.*singularValues: /s);

    await page.locator('.view-line', { hasText: 'const turned' }).click();
    await page.keyboard.press('Control+End');
    await page.keyboard.type('turned.add(corners);');
    await shows(page, ERROR, 'add: 2×3 and 3×2 differ');
  });

  inBrowser('has the types and the code of each module, and runs each example that it offers', async (page) => {
    await open(page, `${importable.map((name, k) => `import * as m${k} from '${name}';`).join('\n')}\nm0.vector();`);
    await shows(page, ERROR, 'Expected');
    assert.equal(await page.locator(ERROR).count(), 1);
    await open(
      page,
      `for (const module of [${importable.map((name) => `await import('${name}')`)}]) console.log(typeof module);`,
    );
    assert.deepEqual(await run(page), { status: 'Finished.', output: 'object\n'.repeat(importable.length) });

    const offered = examples.filter(({ runsInBrowser }) => runsInBrowser);
    assert.ok(offered.length >= 10);
    for (const { title } of offered) {
      await page.getByLabel('Examples').selectOption({ label: title });
      const { status, output } = await run(page);
      assert.ok(status === 'Finished.' && output !== '', `${title}: ${status}`);
    }
  });

  inBrowser('takes a typed slash, and leaves the search shut', async (page) => {
    await open(page, '// Divide');
    await page.locator('.view-line').click();
    await page.keyboard.type('\nconsole.log(6 / 3);');
    assert.equal(await page.getByRole('searchbox').count(), 0);
    assert.equal((await run(page)).output, '2\n');
  });

  inBrowser('prints the results that an example claims, and says when nothing was printed', async (page) => {
    await open(
      page,
      "// Claims\nconst x = 2; // => 2\nx + 1; // => 3\nx;\n[x,\n  4].join('; // =>'); // => '2; // =>4'",
    );
    assert.deepEqual(await run(page), { status: 'Finished.', output: '3\n2; // =>4\n' });
    await open(page, 'Math.abs(1);');
    assert.deepEqual(await run(page), { status: 'Finished. Nothing was printed: use console.log.', output: '' });
  });

  inBrowser('prints assertions, groups, counts and times, and says that it has one thread', async (page) => {
    const calls = ["group('g')", 'assert(true)', "assert(false, 'no')", 'groupEnd()', 'count()', 'time()', 'timeEnd()'];
    const threads = "await (await import('conformable/threads')).startThreads(2);";
    await open(page, ['// Console', ...calls.map((call) => `console.${call};`), threads].join('\n'));
    const { status, output } = await run(page);
    assert.match(output, /^g\n {2}Assertion failed: no\ndefault: 1\ndefault: [\d.]+ ms\n$/);
    assert.match(status, /the playground runs on one thread$/);
  });

  inBrowser('stops an endless loop, and one that prints', async (page) => {
    await open(page, "console.log('begun'); for (;;);");
    const started = page.waitForEvent('worker', (worker) => worker.url().startsWith('blob:'));
    await press(page, 'Run');
    await shows(page, '[role=log]', 'begun');
    const closed = (await started).waitForEvent('close');
    await press(page, 'Stop');
    await closed;
    await shows(page, '[role=status]', 'Stopped.');

    for (const code of ['for (;;) console.log();', "while (true) console.log('x'.repeat(1e6));"]) {
      await open(page, code);
      const { status, output } = await run(page);
      assert.match(status, /printed too much/);
      assert.ok(output.length <= 200_000);
    }
  });

  inBrowser('shares a program, which waits for the button and prints only text', async (page) => {
    await open(page, '// Shared');
    const before = page.url();
    await page.locator('.view-line').click();
    await page.keyboard.insertText("\nconsole.log('<b>π</b>'); missing;");
    await page.waitForURL((url) => url.href !== before);
    await press(page, 'Copy link');
    await shows(page, '[role=alert]', 'copied');
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), page.url());

    await page.reload();
    await shows(page, ERROR, 'missing');
    assert.match(await page.getByRole('status').textContent(), /^Press Run/);
    assert.equal(await outputOf(page), '');
    assert.deepEqual(await run(page), { status: 'ReferenceError: missing is not defined', output: '<b>π</b>\n' });
  });

  inBrowser('says that an address is damaged', async (page) => {
    const whole = await hashOf('console.log(1 + 2 + 3);');
    for (const [k, hash] of ['#code=%', whole.slice(0, -3), await hashOf(' '.repeat(2e6))].entries()) {
      await page.goto(`playground.html${hash}`);
      await shows(page, '[role=alert]', 'damaged');
      await shows(page, '.view-line', k === 0 ? 'The corners' : `// Sound ${k - 1}`);
      // A sound program takes the notice away again.
      await open(page, `// Sound ${k}`);
      await page.getByText('damaged').waitFor({ state: 'detached' });
    }
  });

  inBrowser('keeps a program from other hosts and unknown modules', async (page) => {
    let asked = 0;
    const other = await serve((request, response) => response.end(String(++asked)));
    await open(page, `await fetch('${other}', { mode: 'no-cors' });`);
    assert.match((await run(page)).status, /Failed to fetch/);
    assert.equal(asked, 0);
    await open(page, "import 'node:fs';");
    assert.match((await run(page)).status, /Cannot import 'node:fs'/);
  });

  inBrowser('opens from the page of an example, and again after leaving', async (page) => {
    await page.goto('examples/kalman.html', { waitUntil: 'networkidle' });
    for (let visit = 0; visit < 2; visit++) {
      await page.getByText('Open it in the playground').click();
      await shows(page, '.view-line', 'A Kalman filter');
      assert.match((await run(page)).output, /^velocity/);
      await page.goBack();
    }
  });
});
