import { readFileSync } from 'node:fs';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document } from 'yaml';
import * as z from 'zod';
import { decode, strayByteLine } from '../system/encoding.js';
import { UserError } from '../model/errors.js';
import { didYouMean } from './suggest.js';

/** A line up to a no-break space that is neither within quotes nor in a comment. */
const BARE_NO_BREAK_SPACE = /^(?:[^#'"\n\u00a0]|"[^"\n]*"|'[^'\n]*')*\u00a0/m;
const NO_BREAK_SPACE = 'this line has a no-break space.\nType a plain space.';
const YAML_NULL = /^(~|null|Null|NULL)$/;

/** An object that refuses other keys, and names the nearest right one. `misplaced` explains particular keys. */
export function closedObject<Shape extends z.ZodRawShape>(
  shape: Shape,
  misplaced = new Map<string, string>(),
): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape);
  const otherwise = keys.length > 8 ? 'See docs/options.md for the keys.' : `Use ${keys.join(', ')}.`;
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== 'unrecognized_keys')
        return `expected keys with values, as in "key": "value".\n${otherwise}`;
      const key = issue.keys[0] ?? '';
      return (
        misplaced.get(key) ?? `unknown key ${JSON.stringify(key)}.\n${didYouMean(key, keys)}${otherwise}`
      );
    },
  });
}

/**
 * Reads a YAML or JSON file and checks it. Every scalar reaches the schema as the text that was written, so
 * a commit id or a 64-bit number is not rounded. A schema's message is a cause, a newline and a fix.
 */
export function readDocument<Value>(path: string, label: string, schema: z.ZodType<Value>): Value {
  const format = path.endsWith('.json') ? 'JSON' : 'YAML';
  const lineCounter = new LineCounter();
  const fail = (offset: number, message: string): UserError => {
    const [cause, fix = 'See docs/configuration.md for the format.'] = message.split('\n');
    return new UserError(`${label}:${lineCounter.linePos(offset).line || 1}: ${cause}`, fix);
  };

  const text = readText(path, label);
  const document = parseDocument(text, {
    schema: format === 'JSON' ? 'json' : 'failsafe',
    prettyErrors: false,
    lineCounter,
  });
  const conflict = text.search(/^(<{7}|>{7}) /m);
  if (conflict >= 0) throw fail(conflict, 'this is a merge-conflict marker.\nFinish the merge.');
  const [error] = document.errors;
  // The parser's own words for these would not lead anyone to the cause.
  const foreignSpace = text.search(BARE_NO_BREAK_SPACE);
  const comment = format === 'JSON' ? text.search(/^[ \t]*\/[/*]/m) : -1;
  if (error && foreignSpace >= 0) throw fail(foreignSpace, NO_BREAK_SPACE);
  if (error && comment >= 0) throw fail(comment, 'JSON has no comments.\nRemove this one.');
  if (error) throw fail(error.pos[0], `not valid ${format}: ${error.message}.`);
  visit(document, {
    Scalar(role, node) {
      const isNull = role !== 'key' && node.type === 'PLAIN' && YAML_NULL.test(node.source ?? '');
      node.value = isNull ? null : node.source;
    },
    Alias(_, node) {
      if (node.resolve(document)) return;
      throw fail(
        node.range?.[0] ?? 0,
        `*${node.source} names no anchor.\nPut a value that starts with * in quotes.`,
      );
    },
  });

  const result = schema.safeParse(document.toJS() || {});
  if (result.success) return result.data;
  // A misspelt key also shows as a missing one, and is the better explanation.
  const { issues } = result.error;
  const unknown = issues.find((issue) => issue.code === 'unrecognized_keys');
  const where = unknown ? [...unknown.path, ...unknown.keys.slice(0, 1)] : (issues[0]?.path ?? []);
  const offset = offsetOf(document, where);
  const isBesideForeignSpace = foreignSpace === text.lastIndexOf('\n', offset) + 1;
  throw fail(offset, isBesideForeignSpace ? NO_BREAK_SPACE : ((unknown ?? issues[0])?.message ?? ''));
}

function readText(path: string, label: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UserError(`Cannot read ${label}: ${(error as Error).message}`, 'Make it a readable text file.');
  }
  const fix = 'Save the file as UTF-8.';
  const stray = strayByteLine(bytes);
  if (stray) throw new UserError(`${label}:${stray}: this line is in another encoding than UTF-8.`, fix);
  const decoded = decode(bytes);
  if (!decoded) throw new UserError(`${label}: its UTF-16 is damaged.`, fix);
  return decoded.text.replace(/\r\n?/g, '\n');
}

/** Where the deepest part of the path that exists was written. */
function offsetOf(document: Document, path: PropertyKey[]): number {
  if (path.length === 0) return document.contents?.range?.[0] ?? 0;
  const parentPath = path.slice(0, -1);
  const parent = document.getIn(parentPath, true);
  const step = path.at(-1);
  let node: unknown;
  if (isSeq(parent)) node = parent.items[Number(step)];
  if (isMap(parent)) node = parent.items.find(({ key }) => isScalar(key) && key.value === step)?.key;
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, parentPath);
}
