import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// The folders of src/lib, lowest first. One imports only from the rows above its own.
const LIBRARIES = [
  ['model'],
  ['system'],
  ['git'],
  ['cfg', 'values', 'project'],
  ['options', 'analyze', 'roles'],
  ['changes'],
  ['operations', 'mutants'],
  ['build'],
  ['render'],
  ['explore'],
  ['suite', 'verifier', 'record', 'fuzz'],
  ['plain'],
  ['project-tests'],
  ['importer', 'run'],
];

const STAGES = readdirSync(new URL('src/stages', import.meta.url));
const entryOf = (stage) => `./${stage}/index.ts`;

const PROCESSES = {
  regex: '^(node:)?child_process$',
  allowTypeImports: true,
  message: 'Only src/lib/system starts processes.',
};
const GITHUB = {
  regex: '^@(actions|octokit)/',
  message: 'Only the action and the publish stage know GitHub.',
};
const PACKAGES = { regex: '^(?!\\.\\.?/)', message: 'src/lib/model is plain data, and imports no package.' };

const ROLE_NAME = `/^(${readdirSync(`${import.meta.dirname}/src/lib/roles`)
  .filter((file) => file.endsWith('.ts') && file !== 'index.ts')
  .map((file) => file.slice(0, -'.ts'.length))
  .join('|')})$/`;
const ROLE_COMPARISONS = [
  `BinaryExpression:matches([left.name=role], [left.property.name=role], [left.expression.property.name=role])[right.value=${ROLE_NAME}]`,
  `SwitchStatement[discriminant.property.name=role] > SwitchCase[test.value=${ROLE_NAME}]`,
].map((selector) => ({ selector, message: "Ask the argument's role a question: see docs/extending.md." }));

const barring = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

/** What each part of src/ may not import. */
const ONE_WAY = [
  { target: 'src/lib', from: 'src', except: ['./lib'] },
  { target: 'src/stages', from: ['src/entries', 'src/pipeline.ts'] },
  { target: 'src/pipeline.ts', from: 'src/entries' },
  // A stage is used through its index.ts alone.
  { target: ['src/entries', 'src/pipeline.ts'], from: 'src/stages', except: STAGES.map(entryOf) },
  // Stages share only the values of src/lib/run, except that publishing posts what the report renders.
  ...STAGES.map((stage) => ({
    target: `src/stages/${stage}`,
    from: 'src/stages',
    except: [`./${stage}`, ...(stage === '8-publish' ? [entryOf('7-report')] : [])],
  })),
  ...LIBRARIES.flatMap((row, level) =>
    row.map((name) => ({
      target: `src/lib/${name}`,
      from: 'src/lib',
      except: [name, ...LIBRARIES.slice(0, level).flat()].map((allowed) => `./${allowed}`),
    })),
  ),
].map((zone) => ({ ...zone, message: 'Imports run one way: see eslint.config.js.' }));

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts', 'bench/**/*.ts', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  barring(['src/**/*.ts'], PROCESSES, GITHUB),
  {
    files: ['src/**/*.ts'],
    // In the analysis and in planted faults, `role` is a syntax node's place in its parent.
    ignores: ['src/lib/roles/**', 'src/lib/analyze/**', 'src/lib/mutants/**'],
    rules: { 'no-restricted-syntax': ['error', ...ROLE_COMPARISONS] },
  },
  barring(['src/lib/system/**'], GITHUB),
  barring(['src/lib/model/**'], PACKAGES),
  barring(['src/entries/action.ts', 'src/entries/github/**', 'src/stages/8-publish/**'], PROCESSES),
  {
    files: ['src/**/*.ts', 'bench/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones: ONE_WAY }],
    },
  },
  { files: ['templates/review/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['__tests__/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
