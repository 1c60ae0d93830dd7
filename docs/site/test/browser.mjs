// Serves the built site on loopback, under the base path that it was built for, and opens it in Chromium.
// CHROMIUM names another executable.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { root } from '../stage/repository.mjs';

export const dist = join(root, 'docs/site/dist');
const [, base] = /rel="icon" href="(.*?)icon\.svg"/.exec(readFileSync(join(dist, 'index.html'), 'utf8'));

export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

const files = sirv(dist);
const origin = await serve((request, response) => {
  if (!request.url.startsWith(base)) return response.writeHead(404).end();
  request.url = request.url.slice(base.length - 1);
  files(request, response);
});
export const site = origin + base;

const executablePath = execFileSync('which', [process.env.CHROMIUM ?? 'chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath });
after(() => browser.close());

/** A test on a new page. It also fails if the page throws, misses a file, or asks for anything outside the site. */
export function inBrowser(title, test, options = {}) {
  it(title, async (context) => {
    const page = await browser.newPage({
      baseURL: site,
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    context.after(() => page.close());
    page.setDefaultTimeout(90_000);
    const [requests, faults] = [[], []];
    page.on('request', (request) => requests.push(request.url()));
    page.on('response', (response) => response.status() >= 400 && faults.push(`${response.url()} is missing`));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy|Hydration/.test(message.text()) && faults.push(message.text()),
    );
    await test(page, requests);
    assert.deepEqual([...faults, ...requests.filter((url) => !url.startsWith(site) && !/^(blob|data):/.test(url))], []);
  });
}
