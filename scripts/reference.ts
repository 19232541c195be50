import { format, resolveConfig } from 'prettier';
import { stringify } from 'yaml';
import { configJsonSchema } from '../src/lib/options/config.js';
import { flagSyntax } from '../src/lib/options/flags.js';
import { GROUPS, rowsFor, type Row } from '../src/lib/options/table.js';

const NOTICE = 'Generated from src/lib/options/table.ts by `npm run generate`.';

const OUTPUTS = {
  generated: 'How many callables have a passing test.',
  skipped: 'How many callables got no test, apart from unchanged ones that a change only reaches.',
  'tests-passed': 'How many cases pass.',
  'line-coverage': 'The percentage of lines that the delivered cases run.',
  verdict: 'Of a run with a base: `changed`, `unverified` or `same`.',
  'behavior-changes': 'How many changes in behaviour were found.',
  findings: 'How many crashes and cases of undefined behaviour were found.',
  'pull-request-url': 'The follow-up pull request, if there is one.',
  'report-path': 'The JSON report.',
  'result-dir': 'The folder with the tests and the report, to upload or to give to `publish-from`.',
};

/** The files that follow from the table, by their path in the repository. */
export async function referenceFiles(): Promise<[path: string, content: string][]> {
  const style = await resolveConfig(new URL(import.meta.url));
  const files = {
    'action.yml': actionDefinition(),
    'data/config.schema.json': JSON.stringify(configJsonSchema(), null, 2),
    'docs/options.md': optionsPage(),
  };
  return Promise.all(
    Object.entries(files).map(async ([filepath, text]) => [
      filepath,
      await format(text, { ...style, filepath }),
    ]),
  );
}

function describe({ about, kind }: Row): string {
  const choices = kind.choices?.map((choice) => `\`${choice}\``).join(', ');
  return choices ? `${about} ${kind.repeatable ? 'Any' : 'One'} of ${choices}.` : about;
}

function actionDefinition(): string {
  // The runner passes a default of action.yml as if the user had set it, which would hide the configuration.
  const inputs = rowsFor('input').map(([name, row]) => [
    name,
    {
      description: describe(row) + (row.default ? ` Default: \`${row.default}\`.` : ''),
      ...(name === 'token' && { default: '${{ github.token }}' }),
    },
  ]);
  const outputs = Object.entries(OUTPUTS).map(([name, description]) => [name, { description }]);
  const definition = {
    name: 'askeleton',
    description: 'Generates, builds and runs unit tests for the C and C++ callables that changed',
    branding: { icon: 'check-circle', color: 'green' },
    inputs: Object.fromEntries(inputs),
    outputs: Object.fromEntries(outputs),
    runs: { using: 'node24', main: 'dist/action.js' },
  };
  return `# ${NOTICE}\n${stringify(definition, { lineWidth: 0 })}`;
}

function optionLine([name, row]: [string, Row]): string {
  const isFlag = (row.only ?? 'flag') === 'flag' && name !== 'paths';
  const place = { config: ' Configuration only.', flag: ' Command line only.', input: '' }[
    row.only ?? 'input'
  ];
  const repeat = isFlag && row.kind.repeatable ? ' Repeatable.' : '';
  const value = row.default ? `\`${row.default}\`` : '';
  return `| \`${isFlag ? flagSyntax(name, row) : name}\` | ${value} | ${describe(row)}${repeat}${place} |`;
}

function optionsPage(): string {
  const groups = Object.entries(GROUPS).map(([heading, rows]) =>
    [
      `## ${heading}\n`,
      '| Option | Default | Meaning |',
      '|-|-|-|',
      ...Object.entries(rows).map(optionLine),
    ].join('\n'),
  );
  const outputs = Object.entries(OUTPUTS).map(([name, about]) => `| \`${name}\` | ${about} |`);
  return `<!-- ${NOTICE} -->

# Options

\`\`\`
askeleton [options] [path ...]
askeleton record --driver <file> [options] [path ...] -- [arguments]
askeleton doctor [options]
\`\`\`

An option has one name as a flag (\`--seed 7\` or \`--seed=7\`), as an input of the action (\`seed: 7\`) and as a key of [\`.askeleton/config.yml\`](configuration.md). A flag or input wins over the configuration, which wins over the default.

- A switch takes \`true\` or \`false\` as an input or key. \`--force=false\` turns off a switch that the configuration turns on.
- A list in an input has one entry a line. \`paths\`, \`pr-labels\` and \`fail-on\` also take commas, and compiler arguments are split as a shell splits them.
- A relative path starts at the working folder in a flag or input, and at the project's root in the configuration and in a default. The root is the git top level, else the working folder.
- For a project in a subfolder of a repository, run \`askeleton . --out-dir tests/generated\` there. Without the two, it takes the whole repository and writes at its top.
- \`doctor\` checks compilers, sanitizers, coverage tools, build tools and frameworks, and prints the command that installs what is missing.

| Exit code | Meaning |
|-|-|
| 0 | Done, skips included. |
| 1 | A \`--fail-on\` condition holds. |
| 2 | The job could not be done. The message names the cause and the fix. |
| 130, 143 | It was interrupted, or told to stop. |

${groups.join('\n\n')}

## Action outputs

| Output | Holds |
|-|-|
${outputs.join('\n')}
`;
}
