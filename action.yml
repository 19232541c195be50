# Generated from src/lib/options/table.ts by `npm run generate`.
name: askeleton
description: Generates, builds and runs unit tests for the C and C++ callables that changed
branding:
  icon: check-circle
  color: green
inputs:
  paths:
    description: Files and folders to test, or `file:line` for one callable. With none, the whole project.
  since:
    description: Test only what changed since this commit, uncommitted edits included.
  only:
    description: Test only the callables whose qualified name matches.
  exclude:
    description: Leave out the callables whose qualified name matches. Wins over `only`.
  exported:
    description: Leave out `static` and anonymous-namespace functions.
  include-impl-under-include:
    description: Also test the source files under `include/`.
  shard:
    description: Take part i of the targets, split n ways.
  build-dir:
    description: The folder of `compile_commands.json`. Without it, the usual build folders are searched.
  bootstrap-compdb:
    description: Add compile database entries for sources that have none.
  configure-arg:
    description: An argument for CMake, Meson or `configure`, or a `NAME=value` for Make.
  preset:
    description: 'The CMake preset to configure with. Without it: `default`, the only one, or the debug one.'
  extra-arg:
    description: A compiler argument, after the project's.
  extra-arg-before:
    description: A compiler argument, before the project's.
  cc:
    description: The C compiler to use in place of the project's.
  cxx:
    description: The C++ compiler to use in place of the project's.
  profile:
    description: 'The values to use where the code suggests none: broad, edges, small and positive, or large. One of `random`, `boundary`, `safe`, `stress`. Default: `random`.'
  density:
    description: 'How many boundary values to try for each parameter. One of `minimal`, `standard`, `exhaustive`. Default: `standard`.'
  choose:
    description: 'Which cases are delivered: the fewest that notice the planted faults, or one for each branch, boundary and kind of result. One of `faults`, `coverage`. Default: `faults`.'
  test-static:
    description: Call `static` functions directly, even where their callers reach them.
  coverage-mode:
    description: 'What is attempted. `strict` skips mutable parameters, undefined functions and objects that need more than a default constructor; `aggressive` also fakes functions whose source does not compile. One of `strict`, `balanced`, `aggressive`. Default: `balanced`.'
  oracle-mode:
    description: 'What a result is compared with: its recorded value, a second call, or all that a replay shows. One of `explicit`, `mirror`, `property`. Default: `explicit`.'
  seed:
    description: 'The same seed gives the same cases. Default: `1`.'
  rule-data:
    description: 'Try values read from the code: bounds, labels and constants. Default: `true`.'
  no-rule-data:
    description: Do not try values read from the code. Wins over `rule-data`.
  rule-max-cases:
    description: 'Cases per callable to make from those values, where there is no search to choose among them. Default: `3`.'
  deep-level:
    description: 'How many levels of nested records to fill in. Default: `4`.'
  budget:
    description: 'Call sequences to try per callable. 0 turns the search off. Default: `2000`.'
  max-cases:
    description: 'The most cases to keep per callable. Default: `24`.'
  time-limit:
    description: 'Seconds of search, and of comparing, per target. After that long, a change run also begins no more files, except edited ones. A safety net: results repeat only below it. Default: `300`.'
  out-dir:
    description: 'The folder of the suite. One with a Makefile or CMakeLists.txt of your own is refused. Default: `tests/generated`.'
  framework:
    description: "The test framework. Without it: the existing suite's, then the project's, then GoogleTest. One of `gtest`, `boost`, `catch`, `c`."
  style:
    description: "`cfg` keeps the cases' data in `.cfg` files, and `plain` writes ordinary tests with their values inline. Without it: the existing suite's, then `cfg`. One of `cfg`, `plain`."
  template-dir:
    description: A folder of Liquid templates that replace ours, file by file.
  template-params:
    description: A value to pass to the templates.
  hooks:
    description: Create a hooks file for each target in scope that has none.
  fuzz:
    description: Also write libFuzzer targets, with the cases as their first corpus.
  no-run:
    description: 'Only write the suite: record, build and run nothing.'
  project-tests:
    description: "Whether the project's own tests are used to reach and compare code that the search cannot. One of `auto`, `off`. Default: `auto`."
  test-command:
    description: "How to run the project's tests. Without it: CTest, Meson, `make check` or `make test`."
  force:
    description: Regenerate recorded cases even where the code did not change.
  jobs:
    description: Processes to run at once. Without it, one per core.
  deadline:
    description: Seconds for the whole run. What is done by then is delivered, and the other edits are `unverified`. Without it, a change gets ten minutes in the action, and on the command line four, unless the time limit is raised.
  mutants:
    description: 'Score the suite on this many mutants. Default: `0`.'
  fail-on:
    description: 'The conditions that fail the run, with exit code 1. Any of `behavior-change`, `finding`, `failing-test`, `unverified`, `none`. Default: `none`.'
  no-system-files-refresh:
    description: Accepted for ASkeleTon 1.1's scripts. Does nothing.
  report:
    description: Write the JSON report to this file.
  report-json:
    description: Write the JSON report to `askeleton_report.json` in the suite.
  log-json:
    description: Write the run's inputs, counts, warnings and timings as JSON.
  sarif:
    description: Write the findings as SARIF, for code scanning.
  lcov:
    description: Write line coverage as LCOV.
  html:
    description: Write a page for reviewing the tests in a browser.
  quiet:
    description: Print errors only.
  verbose:
    description: Print a line for each callable.
  debug:
    description: Also print signatures, and the stack of an unexpected error.
  token:
    description: The token to push and post with.
    default: ${{ github.token }}
  scope:
    description: 'What to test. `auto` is what changed, or everything on a scheduled or manual run. One of `auto`, `changed`, `all`. Default: `auto`.'
  publish:
    description: 'How to deliver the tests: as a pull request, as a patch in a comment, or only in `result-dir`. One of `auto`, `pr`, `comment`, `none`. Default: `auto`.'
  install-framework:
    description: 'Install the test framework when the runner lacks it. Default: `true`.'
  pr-title:
    description: The title of the follow-up pull request.
  pr-labels:
    description: Labels for the follow-up pull request.
  pr-draft:
    description: Open the follow-up pull request as a draft.
  commit-author:
    description: The author of commits, as `Name <address>`.
  sign-commits:
    description: Commit through the API, so that GitHub signs.
  publish-from:
    description: Result folders of earlier jobs to publish, one a line. Nothing is generated or run.
  working-directory:
    description: The project's folder within the workspace. Relative paths in other inputs start there.
outputs:
  generated:
    description: How many callables have a passing test.
  skipped:
    description: How many callables got no test, apart from unchanged ones that a change only reaches.
  tests-passed:
    description: How many cases pass.
  line-coverage:
    description: The percentage of lines that the delivered cases run.
  verdict:
    description: 'Of a run with a base: `changed`, `unverified` or `same`.'
  behavior-changes:
    description: How many changes in behaviour were found.
  findings:
    description: How many crashes and cases of undefined behaviour were found.
  pull-request-url:
    description: The follow-up pull request, if there is one.
  report-path:
    description: The JSON report.
  result-dir:
    description: The folder with the tests and the report, to upload or to give to `publish-from`.
runs:
  using: node24
  main: dist/action.js
