// Scratch projects that have installed the package as its users do.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const engines = join(root, 'test/engines/node_modules');
export const TIMEOUT = 600_000;

const scratch = mkdtempSync(join(tmpdir(), 'conformable-engines-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

export function scratchFolder(name) {
  return mkdtempSync(join(scratch, `${name}-`));
}

/** Runs a command and gives its output. If it fails, the error holds all that it printed. */
export async function run(cwd, command, ...args) {
  const env = { ...process.env, NO_COLOR: '1', DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1' };
  try {
    return (await promisify(execFile)(command, args, { cwd, env, timeout: TIMEOUT })).stdout.trim();
  } catch (error) {
    error.message += error.stdout;
    throw error;
  }
}

async function install(source) {
  const folder = scratchFolder('consumer');
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  cpSync(join(root, 'test/engines/programs'), folder, { recursive: true });
  return folder;
}

async function pack() {
  const folder = scratchFolder('pack');
  await run(root, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** With no path, it builds and packs the working tree. */
export async function installFromTarball(path) {
  const tarball = path ? resolve(path) : await pack();
  return { tarball, consumer: await install(tarball) };
}

/** Commits the working tree to a new repository, so that edits are tested and nothing that git ignores is relied on. */
export async function installFromGit() {
  const repository = scratchFolder('repository');
  const files = await run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\n').filter((name) => existsSync(join(root, name)))) {
    cpSync(join(root, file), join(repository, file));
  }
  const git = (...args) => run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
  await git('init');
  await git('add', '--all');
  await git('commit', '--message', 'Copy the working tree');
  return install(`git+${pathToFileURL(repository)}`);
}
