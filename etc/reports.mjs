// Holds the built declarations to the API reports in this folder, one for each entry point.
// Usage, after a build: node etc/reports.mjs [--update]
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import ts from 'typescript';

/** These interfaces hold the methods and statics of `Matrix`, so they are reported beside it and not among the rules. */
const MATRIX_PARTS = ['MatrixMembers', 'MatrixFactories', 'MatrixStacking', 'MatrixWrapping', 'MatrixJsonFactories'];

const { update = false } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
const root = fileURLToPath(new URL('..', import.meta.url));
const temp = join(root, 'etc/temp');
const packageJsonFullPath = join(root, 'package.json');
const compilerOptions = { module: 'nodenext', target: 'es2022', strict: true, skipLibCheck: true, types: [] };

function internalNames() {
  const path = join(root, 'dist/internal.d.ts');
  const program = ts.createProgram([path], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))).map(({ name }) => name);
}

/** For each report, the text of a module that exports what the report lists. */
function reportSources() {
  const { exports } = JSON.parse(readFileSync(packageJsonFullPath, 'utf8'));
  const sources = {};
  for (const [subpath, { import: file }] of Object.entries(exports)) {
    // A subpath with an extension is a file, and has no API.
    if (/\.\w+$/.test(subpath)) continue;
    sources[subpath.slice('./'.length) || 'conformable'] = `export * from '../.${file}';\n`;
  }
  const fromInternal = (names) => `export { ${names.join(', ')} } from '../../dist/internal.js';\n`;
  sources.conformable += fromInternal(MATRIX_PARTS);
  sources.internal = fromInternal(internalNames().filter((name) => !MATRIX_PARTS.includes(name)));
  return sources;
}

function configure(name, source, apiReport, messages) {
  const file = join(temp, `${name}.d.ts`);
  writeFileSync(file, source);
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [file] } },
      apiReport,
      messages,
    },
  });
}

mkdirSync(temp, { recursive: true });
const sources = reportSources();

// One entry point may use a name that another exports, so the names and their comments are judged all together.
const strict = { default: { logLevel: 'error' } };
const whole = configure(
  'whole',
  Object.values(sources).join(''),
  { enabled: true, reportFileName: 'whole', reportFolder: temp, reportTempFolder: join(temp, 'new') },
  {
    compilerMessageReporting: strict,
    tsdocMessageReporting: strict,
    extractorMessageReporting: { ...strict, 'ae-missing-release-tag': { logLevel: 'none' } },
  },
);
const reports = Object.entries(sources).map(([name, source]) =>
  configure(name, source, {
    enabled: true,
    reportFileName: name,
    reportFolder: join(root, 'etc'),
    reportTempFolder: temp,
  }),
);

const additionalEntryPoints = reports.map(({ mainEntryPointFilePath }) => mainEntryPointFilePath);
const compilerState = CompilerState.create(whole, { additionalEntryPoints });

function succeeds(config, localBuild) {
  const messageCallback = (message) => {
    // Notes on progress are left out, and so is news of the joint report, which is not kept.
    if (message.category === 'console') message.handled = config === whole || message.logLevel === 'info';
  };
  return Extractor.invoke(config, { compilerState, localBuild, messageCallback }).succeeded;
}

const verdicts = [succeeds(whole, true), ...reports.map((config) => succeeds(config, update))];
if (verdicts.includes(false)) process.exitCode = 1;
