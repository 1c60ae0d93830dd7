// Runs a module in headless Chromium, on a page served from localhost. CHROMIUM names another executable.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { scratchFolder, TIMEOUT } from './consumer.mjs';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

const PAGE = '<!doctype html><script type="module" src="/main.mjs"></script>';

const mainFor = (module) => `
  const outcome = await import('/${module}')
    .then(async (module) => ({ value: await module.default() }))
    .catch((error) => ({ error: error.stack ?? String(error) }));
  await fetch('/outcome', { method: 'POST', body: JSON.stringify(outcome) });`;

async function serve(folder, module, headers) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (pathname === '/outcome') {
      server.emit('outcome', JSON.parse(await text(request)));
      return response.end();
    }
    const generated = { '/': PAGE, '/main.mjs': mainFor(module) }[pathname];
    const body = generated ?? (await readFile(join(folder, pathname)).catch(() => undefined));
    const type = pathname === '/' ? 'text/html' : 'text/javascript';
    response.writeHead(body ? 200 : 404, { 'content-type': type, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** What the module's default export returns, on a page with this Content-Security-Policy and these other headers. */
export async function runInChromium(folder, module, policy, headers = {}) {
  const server = await serve(folder, module, { 'content-security-policy': policy, ...headers });
  const args = [...FLAGS, `--user-data-dir=${scratchFolder('profile')}`, `http://127.0.0.1:${server.address().port}/`];
  const browser = spawn(process.env.CHROMIUM ?? 'chromium', args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: TIMEOUT,
  });
  const log = text(browser.stderr);
  const exited = once(browser, 'exit');
  try {
    const [{ value, error }] = await Promise.race([
      once(server, 'outcome'),
      exited.then(async () => [{ error: `Chromium ended before the page did:\n${await log}` }]),
    ]);
    if (error) throw new Error(error);
    return value;
  } finally {
    browser.kill();
    server.closeAllConnections();
    server.close();
    await exited;
  }
}
