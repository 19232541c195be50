import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Liquid, LiquidError } from 'liquidjs';
import { UserError } from '../model/errors.js';
import { assetPath } from '../system/assets.js';

export interface Renderer {
  /** `test/fixture.hpp` renders `templates/test/fixture.hpp.liquid`. The user's values are in `params`. */
  render(name: string, data: object): string;
}

/** A file in `templateDir` takes the place of the shipped template with the same relative path. */
export function createRenderer(
  options: { templateDir?: string; params?: Record<string, string> } = {},
): Renderer {
  const { templateDir, params = {} } = options;
  if (templateDir !== undefined && !statSync(templateDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`The template folder ${templateDir} does not exist.`, 'Correct --template-dir.');
  }
  const folders = [...(templateDir === undefined ? [] : [resolve(templateDir)]), assetPath('templates')];
  const withExtension = (name: string): string => (name.endsWith('.liquid') ? name : `${name}.liquid`);
  // Some of Liquid's errors hold a template's text and not its path.
  const pathsByText = new Map<string, string>();
  const read = (path: string): string => {
    const text = readFileSync(path, 'utf8').replace(/^\ufeff|\r(?=\n)/g, '');
    pathsByText.set(text, path);
    return text;
  };
  const liquid = new Liquid({
    root: folders,
    globals: { params },
    cache: true,
    strictVariables: true,
    strictFilters: true,
    lenientIf: true,
    relativeReference: false,
    // Liquid's own lookup takes the `.hpp` of `fixture.hpp` for the template's extension.
    fs: {
      resolve: (folder, name) => join(folder, withExtension(name)),
      existsSync,
      readFileSync: read,
      exists: async (path) => existsSync(path),
      readFile: async (path) => read(path),
    },
  });

  return {
    render(name, data) {
      try {
        return String(liquid.renderFileSync(name, data));
      } catch (error) {
        throw error instanceof LiquidError
          ? describe(error, pathsByText.get(error.token.input) ?? name)
          : error;
      }
    },
  };
}

function describe(error: LiquidError, file: string): UserError {
  const [line, column] = error.token.getPosition();
  const cause = error.message.replace(/, (file|line):.*$/s, '');
  return new UserError(
    `${file}:${line}:${column}: ${cause}`,
    'Correct the template, or remove it from --template-dir to use the shipped one.',
  );
}
