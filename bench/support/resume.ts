import { existsSync, readFileSync } from 'node:fs';
import { writeFileAtomically } from '../../src/lib/system/files.js';

/** The result that an earlier run saved in this file, or else a new one, which is saved there. */
export async function resumed<Result>(file: string, measure: () => Promise<Result>): Promise<Result> {
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Result;
  const result = await measure();
  writeFileAtomically(file, `${JSON.stringify(result, null, 2)}\n`);
  return result;
}
