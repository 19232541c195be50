import { existsSync } from 'node:fs';
import { dirname, join, posix, relative } from 'node:path';
import picomatch from 'picomatch';
import * as z from 'zod';
import { closedObject, readDocument } from './document.js';
import { BadValue, isBlank, lines, listOf, text } from './kinds.js';
import { CASE_ROWS, ROWS, rowsFor, type Layer, type Name, type Place, type Row } from './table.js';

export interface Config {
  layer: Layer;
  /** `matches` takes a path relative to the root. */
  overrides: { matches: (file: string) => boolean; layer: Layer }[];
}

const FILES = ['.askeleton/config.yml', '.askeleton/config.yaml'];

const onlyFor = (place: Place): Name[] => rowsFor(place).flatMap(([name, row]) => (row.only ? name : []));

const MISPLACED = new Map([
  ...onlyFor('input').map(
    (name) => [name, `"${name}" is an input of the action.\nSet it under "with:" in the workflow.`] as const,
  ),
  ...onlyFor('flag').map(
    (name) => [name, `"${name}" is for one run.\nGive --${name} on the command line.`] as const,
  ),
]);

const NOT_PER_PATH = new Map([
  ...Object.keys(ROWS).map(
    (name) => [name, `"${name}" cannot be set for some paths only.\nMove it out of "overrides".`] as const,
  ),
  ...MISPLACED,
]);

const OVERRIDE_PATHS: Row<string[]> = {
  kind: listOf(text('glob'), lines),
  about: 'The files, folders or globs that this applies to, relative to the root.',
};

function keySchema<Value>(name: string, { kind, about }: Row<Value>, root: string): z.ZodType<Value> {
  return z
    .unknown()
    .meta({ description: about, ...kind.jsonSchema })
    .transform((written, context) => {
      try {
        return kind.read(written, root);
      } catch (error) {
        if (!(error instanceof BadValue)) throw error;
        context.addIssue(`"${name}" ${error.message}.\n${error.fix}`);
        return z.NEVER;
      }
    });
}

function configSchema(
  root: string,
): z.ZodType<Layer & { overrides?: (Omit<Layer, 'paths'> & { paths: string[] })[] }> {
  const keys = (rows: Record<string, Row>): Record<string, z.ZodType> =>
    Object.fromEntries(
      rowsFor('config', rows).map(([name, row]) => [name, keySchema(name, row, root).optional()]),
    );
  const override = closedObject(
    {
      paths: keySchema('paths', OVERRIDE_PATHS, root).refine(
        (paths) => paths.length > 0,
        'an override has no "paths".\nName the files, folders or globs that it applies to.',
      ),
      ...keys(CASE_ROWS),
    },
    NOT_PER_PATH,
  );
  const overrides = z
    .array(override, '"overrides" takes a list.\nStart each override with "- paths:".')
    .meta({ description: 'Case options for some paths. Later entries win.' });
  const overridesOrBlank = z.preprocess((written) => (isBlank(written) ? [] : written), overrides);
  return closedObject({ ...keys(ROWS), overrides: overridesOrBlank.optional() }, MISPLACED);
}

/** For editors. */
export function configJsonSchema(): object {
  return {
    title: 'askeleton configuration',
    ...z.toJSONSchema(configSchema('/'), { io: 'input', target: 'draft-7' }),
  };
}

export function readConfig(root: string): Config {
  const file = FILES.find((name) => existsSync(join(root, name)));
  if (!file) return { layer: {}, overrides: [] };
  const { overrides = [], ...layer } = readDocument(join(root, file), file, configSchema(root));
  return { layer, overrides: overrides.map(({ paths, ...layer }) => ({ matches: matcher(paths), layer })) };
}

/** A warning for each configuration between the working folder and the root, which people expect to count. */
export function unreadConfigs(root: string, workingFolder: string): string[] {
  const folders: string[] = [];
  for (let folder = workingFolder; folder.startsWith(`${root}/`); folder = dirname(folder))
    folders.push(folder);
  return folders
    .flatMap((folder) => FILES.map((name) => join(folder, name)))
    .filter(existsSync)
    .map(
      (file) => `${relative(root, file)} is not read. Move it to ${FILES[0]} at the top of the repository.`,
    );
}

/** A folder stands for all that is under it. */
function matcher(paths: string[]): (file: string) => boolean {
  const globs = paths.flatMap((path) => [posix.join(path, '.'), posix.join(path, '**')]);
  return picomatch(globs, { dot: true });
}
