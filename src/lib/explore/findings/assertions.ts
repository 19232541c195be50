// Assertions that a build with NDEBUG leaves out still state what a function may assume.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { suggests } from '../../model/guesses.js';
import type { Unit } from '../../model/unit.js';
import type { Place } from '../explorer/sites.js';

const ASSERTION = /^\s*\w*(?:assert|ASSERT|Assert|DCHECK)\w*\s*\((.*)\)\s*;/;

const namesIn = (code: string): string[] => code.match(/(?<![.>\w])[a-z_]\w*\b(?!\s*\()/g) ?? [];

/** An assertion that did not run, before one of the crash's `frames` and about a variable of that line. */
export function disabledAssertionBefore(frames: Place[], unit: Unit, root: string): string | undefined {
  for (const { file, line } of frames) {
    const definition = unit.callables
      .map((callable) => callable.definition)
      .find((each) => each?.file === file && each.line <= line && line <= each.endLine);
    if (!definition || definition.facts.externalCalls.some((name) => suggests(name, 'assertionFailure')))
      continue;
    const lines = readFileSync(resolve(root, file), 'latin1')
      .split('\n')
      .slice(definition.line - 1, line);
    const used = namesIn(lines.at(-1) ?? '');
    const condition = lines
      .flatMap((text) => ASSERTION.exec(text)?.[1] ?? [])
      .findLast((text) => namesIn(text).some((name) => used.includes(name)));
    if (condition) return `it assumes ${condition}, which this build does not check`;
  }
  return undefined;
}
