// Tests the packed library where its users run it: `npm run test:engines -- [TARBALL]`.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { transformSync } from '@babel/core';
import { buildSync } from 'esbuild';
import { build as buildWithVite } from 'vite';
import { runInChromium } from './browser.mjs';
import { engines, installFromGit, installFromTarball, root, run } from './consumer.mjs';

const WITH_WASM = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
const WITHOUT_WASM = "default-src 'self'";

const { tarball, consumer } = await installFromTarball(process.argv[2]);
const node = (version) => join(engines, `node-${version}/bin/node`);
const tool = (name) => join(root, 'node_modules/.bin', name);
const print = async (...command) => JSON.parse(await run(consumer, ...command, 'print.mjs'));

/** Compiles classes to functions, as React Native's preset does. */
async function printAfterBabel() {
  const entry = join(consumer, 'print.mjs');
  const [bundle] = buildSync({ entryPoints: [entry], bundle: true, format: 'esm', write: false }).outputFiles;
  const { code } = transformSync(bundle.text, { presets: [join(engines, '@babel/preset-env')], compact: true });
  assert.doesNotMatch(code, /\bclass ?\w*\{/);
  writeFileSync(join(consumer, 'lowered.cjs'), code);
  return JSON.parse(await run(consumer, node(20), 'lowered.cjs'));
}

describe('the same bits', () => {
  const both = ['simd', 'js'];
  const hosts = [
    ['Node 20', both, () => print(node(20))],
    ['Node 22', both, () => print(node(22))],
    ['Node 24', both, () => print(node(24))],
    ['Bun', both, () => print(join(engines, '.bin/bun'), '--no-install')],
    ['Deno, with no permissions', both, () => print(join(engines, '.bin/deno'), 'run', '--no-remote')],
    ['Chromium', both, () => runInChromium(consumer, 'page-digests.mjs', WITH_WASM)],
    [
      'Chromium, where the policy forbids WebAssembly',
      ['js'],
      () => runInChromium(consumer, 'page-digests.mjs', WITHOUT_WASM),
    ],
    ['Node 20, after @babel/preset-env', both, printAfterBabel],
    ['Node with no WebAssembly', ['js'], () => print(node(20), '--no-expose-wasm')],
    ['Node with 1 MiB of WebAssembly memory', both, () => print(node(20), '--wasm-max-mem-pages=16')],
  ];
  let reference;
  for (const [name, backends, digestsByBackend] of hosts) {
    it(name, async (test) => {
      const results = await digestsByBackend();
      assert.deepEqual(Object.keys(results), backends);
      reference ??= results.js;
      for (const backend of backends) {
        const differing = Object.keys(reference).filter((key) => results[backend][key] !== reference[key]);
        assert.deepEqual(differing, [], `on ${backend}, these differ: ${differing.join(', ')}`);
      }
      test.diagnostic(`${Object.keys(reference).length} results agree on ${backends.join(' and ')}`);
    });
  }
});

describe('threads', () => {
  const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const WITH_BLOBS = `${WITH_WASM}; worker-src blob:`;
  const inProcess = async (...command) => JSON.parse(await run(consumer, ...command, 'print-threaded.mjs'));

  async function inPage(page, policy, headers) {
    const outDir = join(consumer, `vite-${page}`);
    const output = { entryFileNames: 'page.mjs' };
    const rolldownOptions = { input: join(consumer, `${page}.mjs`), preserveEntrySignatures: 'strict', output };
    await buildWithVite({ configFile: false, root: consumer, logLevel: 'error', build: { outDir, rolldownOptions } });
    return runInChromium(outDir, 'page.mjs', policy, headers);
  }

  const hosts = [
    ['Node 20', () => inProcess(node(20))],
    ['Node 22', () => inProcess(node(22))],
    ['Node 24', () => inProcess(node(24))],
    ['Bun', () => inProcess(join(engines, '.bin/bun'), '--no-install')],
    ['Deno', () => inProcess(join(engines, '.bin/deno'), 'run', '--no-remote', '--allow-sys')],
    ['Chromium, after Vite', () => inPage('page-threads', WITH_BLOBS, ISOLATED)],
    ['Chromium, with workerUrl under a strict policy', () => inPage('page-threads-strict', WITH_WASM, ISOLATED)],
    ['a strict policy and no workerUrl', () => inPage('page-threads', WITH_WASM, ISOLATED), /as \{ workerUrl \}/],
    ['a page that is not isolated', () => inPage('page-threads', WITH_BLOBS), /Cross-Origin-Opener-Policy/],
    ['a policy that forbids WebAssembly', () => inPage('page-threads', WITHOUT_WASM, ISOLATED), /wasm-unsafe-eval/],
  ];
  let reference;
  for (const [name, start, advice] of hosts) {
    it(advice ? `are refused by ${name}, and the library goes on` : `give the same bits in ${name}`, async () => {
      const { alone, shared, hadJobs, refusal } = await start();
      reference ??= alone;
      if (advice) assert.match(refusal, advice);
      else assert.equal(refusal, null);
      assert.deepEqual([alone, shared, hadJobs], [reference, reference, !advice]);
    });
  }

  it('take no processor time while idle', async () => {
    // A worker that kept spinning would take a thousand.
    assert.ok(Number(await run(consumer, node(20), 'idle-threads.mjs')) < 100);
  });
});

describe('the package', () => {
  async function checkEntryPoints(folder) {
    const program = (load) => `
      const { matrix, setBackend } = ${load}('conformable');
      const { calc } = ${load}('conformable/formula');
      const { readNpy, writeNpy } = ${load}('conformable/io');
      ${load}('conformable/testing');
      ${load}('conformable/threads');
      setBackend('simd');
      console.log(calc('inv(A)', { A: readNpy(writeNpy(matrix([[2, 0], [0, 4]]))) }).toArray().join());`;
    for (const [type, load] of [
      ['module', 'await import'],
      ['commonjs', 'require'],
    ]) {
      assert.equal(await run(folder, node(20), `--input-type=${type}`, '--eval', program(load)), '0.5,0,0,0.25');
    }
  }

  it('loads by import and by require, from a tarball', () => checkEntryPoints(consumer));
  it('loads by import and by require, from a git URL', async () => checkEntryPoints(await installFromGit()));
  it('passes publint', () => run(root, tool('publint'), 'run', tarball, '--strict'));
  it('passes attw', () => run(root, tool('attw'), tarball, '--profile', 'strict', '--no-definitely-typed'));
  it('mixes values from its ESM and CJS copies', () => run(consumer, node(20), 'both-copies.mjs'));
  it('mixes their types', () =>
    run(consumer, tool('tsc'), '--strict', '--noEmit', '--module', 'node16', '--target', 'es2022', 'imported.mts'));
});

describe('among other tools', () => {
  it('works under jest with jsdom', () => {
    const testEnvironment = join(engines, 'jest-environment-jsdom');
    const config = JSON.stringify({ testEnvironment, testMatch: ['**/jsdom.test.cjs'], transform: {} });
    return run(consumer, node(20), join(engines, 'jest/bin/jest.js'), '--no-cache', '--config', config);
  });

  it('has types that fit Blob, Response, WebGPU and TanStack Form', async () => {
    for (const scope of ['@tanstack', '@webgpu'])
      symlinkSync(join(engines, scope), join(consumer, 'node_modules', scope));
    const flags = '--strict --noEmit --skipLibCheck --module nodenext --target es2022 --types @webgpu/types'.split(' ');
    for (const compiler of [join(engines, 'ts54/bin/tsc'), join(engines, 'ts59/bin/tsc'), tool('tsc')]) {
      await run(consumer, node(20), compiler, ...flags, 'boundary.mts');
    }
  });
});

describe('a file of 77 MB is written', () => {
  for (const [form, heap] of Object.entries({ text: 100, chunks: 20 })) {
    it(`as ${form}, in a heap of ${heap} MB`, async () => {
      assert.equal(await run(consumer, node(20), `--max-old-space-size=${heap}`, 'large-file.mjs', form, '2000'), '77');
    });
  }
});

describe('a bundle keeps every method', () => {
  const members =
    '[Object.getPrototypeOf(m), m.constructor].flatMap((holder) => Reflect.ownKeys(holder)).map(String).join()';
  const npyOfOne = Buffer.from("\x93NUMPY\x01\x00\x2e\x00{'descr':'u1','fortran_order':True,'shape':()}\x01", 'latin1');
  const sources = [
    ['matrix', 'conformable', 'matrix([[1]])'],
    ['matrixSchema', 'conformable', "matrixSchema('f64', 1, 1)['~standard'].validate([[1]]).value"],
    ['readMatrixMarket', 'conformable/io', "readMatrixMarket('%%MatrixMarket matrix array real general\\n1 1\\n1')"],
    ['readNpy', 'conformable/io', `readNpy(Uint8Array.of(${npyOfOne.join()}))`],
  ];
  for (const [name, entry, make] of sources) {
    it(`when it imports only ${name}`, async () => {
      const file = join(consumer, `only-${name}.mjs`);
      const outfile = join(consumer, `bundled-${name}.mjs`);
      writeFileSync(
        file,
        `import { ${name} } from '${entry}'; const m = ${make}; console.log(m.mul(m).get(0, 0), ${members});`,
      );
      buildSync({ entryPoints: [file], outfile, bundle: true, minify: true, format: 'esm', logLevel: 'error' });
      const output = await run(consumer, node(20), outfile);
      assert.match(output, /^1 .*\binverse\b.*\bfromJSON\b/);
      assert.equal(output, await run(consumer, node(20), file));
    });
  }
});

describe('foreign memory', () => {
  /** An example states its output in a comment after `console.log`. */
  async function checkExample(name) {
    const file = join(root, 'docs/examples', name);
    cpSync(file, join(consumer, name));
    const [, stated] = /console\.log.*\/\/ (.*)/.exec(readFileSync(file, 'utf8'));
    assert.equal(await run(consumer, node(20), name), stated);
  }

  it('the system BLAS writes into a vector', () => {
    symlinkSync(join(engines, 'koffi'), join(consumer, 'node_modules/koffi'));
    return checkExample('blas.mjs');
  });
  it('a matrix crosses to a worker and back', () => checkExample('worker.mjs'));
  it('WebGL takes a slice as it is', async () => {
    assert.deepEqual(await runInChromium(consumer, 'page-webgl.mjs', WITH_WASM), [4321, 8765, 2109, 1000]);
  });
});
