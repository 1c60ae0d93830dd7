import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const assemblyScript = ['src/kernel/simd/**'];
const upperLayers = ['io', 'testing', 'geometry', 'linalg'];

/** Imports run one way: each layer names the folders that it must not reach. */
const forbiddenImports = {
  types: ['src'],
  'src/complex': [...upperLayers, 'matrix', 'kernel'],
  'src/kernel': [...upperLayers, 'matrix', 'complex'],
  'src/matrix': upperLayers,
  'src/linalg': ['io', 'testing', 'geometry'],
  'src/geometry': ['io', 'testing', 'linalg'],
  'src/io': ['testing', 'geometry', 'linalg'],
  'src/testing': ['io', 'geometry'],
};

const layerRules = Object.entries(forbiddenImports).map(([layer, folders]) => {
  const patterns = [
    { regex: `^(\\.\\./)+(${folders.join('|')})/`, message: 'Imports run one way: see docs/architecture.md.' },
    { regex: '^node:', message: 'The package runs outside Node too.' },
  ];
  if (layer !== 'types')
    patterns.push({
      regex: '^(\\.\\./)+matrix/(?!index)',
      message: 'Use matrix/index.js, which loads the finished class.',
    });
  return { files: [`${layer}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

export default defineConfig(
  { ignores: ['**/dist', 'coverage', 'docs/api', 'src/kernel/generated'] },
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
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/kernel/**/*.ts', 'src/matrix/**/*.ts', 'src/linalg/**/*.ts'],
    ignores: ['src/kernel/twins/**'],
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
    files: ['src/kernel/**/*.ts', 'src/linalg/**/*.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['hypot', 'pow', 'exp', 'log', 'log2', 'cbrt', 'sin', 'cos', 'atan2'].map((property) => ({
          object: 'Math',
          property,
          message: 'Its rounding differs between engines: see kernel/scalar.ts.',
        })),
      ],
    },
  },
  layerRules,
);
