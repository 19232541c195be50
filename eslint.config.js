import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// The parts of src/, lowest first. A part imports only from the rows above its own.
const LAYERS = [
  ['model'],
  ['system'],
  ['cfg', 'values', 'project', 'report'],
  ['options', 'analyze'],
  ['changes'],
  ['plan'],
  ['build'],
  ['render'],
  ['explore'],
  ['suite', 'verify', 'record', 'fuzz'],
  ['review'],
  ['generate'],
  ['pipeline', 'doctor'],
  ['github'],
  ['cli', 'action'],
];

// These mirror C++'s grammar, where a type may hold a declaration and a declaration a type.
const RECURSIVE = ['src/analyze/declarations/*.ts', 'src/analyze/source/{outline,declaration}.ts'];

const PROCESSES = {
  regex: '^(node:)?child_process$',
  allowTypeImports: true,
  message: 'Only src/system starts processes.',
};
const GITHUB = { regex: '^@(actions|octokit)/', message: 'Only src/github and src/action.ts know GitHub.' };
const PACKAGES = { regex: '^(?!\\.\\.?/)', message: 'src/model is plain data, and imports no package.' };

function importRules(part, level) {
  const barred = LAYERS.slice(level)
    .flat()
    .filter((other) => other !== part)
    .join('|');
  const patterns = (up) =>
    [
      {
        regex: `^${up}(${barred})(/|\\.js$)`,
        message: 'Imports run one way: see LAYERS in eslint.config.js.',
      },
      part !== 'system' && PROCESSES,
      part !== 'github' && part !== 'action' && GITHUB,
      part === 'model' && PACKAGES,
    ].filter(Boolean);
  // The way up to src/ depends on how deep a file lies.
  const depths = { '.ts': '\\./', '/*.ts': '\\.\\./', '/*/**/*.ts': '(\\.\\./){2,}' };
  return Object.entries(depths).map(([files, up]) => ({
    files: [`src/${part}${files}`],
    rules: { 'no-restricted-imports': ['error', { patterns: patterns(up) }] },
  }));
}

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'bench/**/*.ts', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/**/*.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [PROCESSES, GITHUB] }] },
  },
  LAYERS.flatMap((parts, level) => parts.flatMap((part) => importRules(part, level))),
  {
    files: ['src/**/*.ts', 'bench/**/*.ts'],
    ignores: RECURSIVE,
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  { files: ['templates/review/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['__tests__/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
