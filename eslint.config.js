import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const assemblyScript = ['src/kernel/machine/simd/**'];

/** Imports run one way: a folder may reach only those before it. */
const layers =
  'complex kernel storage checks threads operations matrix axes sampling linalg geometry statistics formula schema sparse io testing'.split(
    ' ',
  );
const beneathClass = layers.slice(layers.indexOf('storage'), layers.indexOf('matrix'));

/** The layers of the kernel, which follow the same rule. */
const kernelLayers = 'machine scalar blas scaling direct spectral equations sparse'.split(' ');

function restrictImports(files, forbidden, ...more) {
  const patterns = [{ regex: '^node:', message: 'The package runs outside Node too.' }, ...more];
  if (forbidden.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: 'Imports run one way: see docs/architecture.md.',
    });
  }
  return { files: [files], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const throughIndex = {
  regex: `^(\\.\\./)+(matrix/(?!index)|(${beneathClass.join('|')})/)`,
  message: 'Use matrix/index.js, which loads the finished class.',
};

const layerRules = [
  restrictImports('types/**/*.ts', ['src']),
  ...layers.map((layer, k) =>
    restrictImports(
      `src/${layer}/**/*.ts`,
      layers.slice(k + 1),
      ...(k > layers.indexOf('matrix') ? [throughIndex] : []),
    ),
  ),
];

export default defineConfig(
  { ignores: ['**/dist', 'coverage', 'docs/site/pages', 'docs/site/.vitepress/{cache,.temp}', 'src/kernel/generated'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { 'no-undef': 'off', eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' } },
  {
    // Some types need an `infer` whose result they do not use.
    files: ['types/**'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_' }] },
  },
  {
    // Type tests are made of expressions that are never run.
    files: ['test-d/**'],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  {
    files: ['src/**/*.ts', 'types/**/*.ts'],
    ignores: assemblyScript,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': 'error',
      // A rest parameter for the arguments that are refused would be part of the public signature.
      'prefer-rest-params': 'off',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/kernel/machine/twins/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'VariableDeclarator[init.name="heap"]',
          message: 'Growing the arena replaces `heap`, so an alias goes stale.',
        },
      ],
    },
  },
  {
    files: ['src/kernel/**/*.ts', 'src/linalg/**/*.ts', 'src/{geometry,sampling,sparse,statistics}/**/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['hypot', 'pow', 'exp', 'log', 'log2', 'cbrt', 'sin', 'cos', 'atan2'].map((property) => ({
          object: 'Math',
          property,
          message: 'Its rounding differs between engines: see kernel/scalar/.',
        })),
      ],
    },
  },
  layerRules,
  {
    files: ['src/kernel/**/*.ts'],
    ignores: assemblyScript,
    rules: {
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: kernelLayers.slice(0, -1).map((layer, k) => ({
            target: `src/kernel/${layer}`,
            from: kernelLayers.slice(k + 1).map((later) => `src/kernel/${later}`),
            message: 'Imports run one way: see docs/architecture.md.',
          })),
        },
      ],
    },
  },
  {
    files: ['src/matrix/*.ts'],
    ignores: ['src/matrix/{class,index}.ts'],
    rules: {
      'import-x/no-restricted-paths': [
        'error',
        {
          zones: [
            { target: 'src/matrix', from: 'src/matrix', message: 'Move what two topics share to a lower folder.' },
          ],
        },
      ],
    },
  },
);
