import { UserError } from '../model/errors.js';
import { runProcess } from '../system/process.js';
import { memoised } from './memo.js';
import { digestOfFiles } from './object-cache.js';

/** An object's external symbols, as the linker knows them. */
export interface ObjectSymbols {
  /** Those that no other object may define as well. */
  strong: Set<string>;
  /** Inline functions, template instances and common variables. */
  weak: Set<string>;
  /** Those that it needs, each with its demangled name. */
  undefined: Map<string, string>;
}

const NM_LINE = /^[\da-f]*\s+([A-Za-z]) (.+)$/gm;
const CALL_RELOCATION = /(?:PLT32|CALL26|JUMP26|CALL_PLT|BRANCH(?:26)?)\s+([\w$.]+)/g;
// Mach-O puts an underscore before every name.
const PREFIX = process.platform === 'darwin' ? /^_/ : /^/;

const known = new Map<string, Promise<ObjectSymbols>>();

export function readSymbols(object: string): Promise<ObjectSymbols> {
  return memoised(known, digestOfFiles([object]), async () => {
    const [plain, demangled] = await Promise.all([listSymbols(object, []), listSymbols(object, ['-C'])]);
    const symbols: ObjectSymbols = { strong: new Set(), weak: new Set(), undefined: new Map() };
    plain.forEach(({ type, name }, index) => {
      if (type === 'U') symbols.undefined.set(name, demangled[index]?.name ?? name);
      else if ('WVCu'.includes(type)) symbols.weak.add(name);
      else if (!'wv'.includes(type)) symbols.strong.add(name);
    });
    return symbols;
  });
}

/** The symbols that these objects call directly, which are therefore functions. */
export async function calledSymbols(objects: string[]): Promise<Set<string>> {
  const { stdout } = await runProcess('objdump', ['-r', ...objects]);
  return new Set([...stdout.matchAll(CALL_RELOCATION)].map((match) => (match[1] ?? '').replace(PREFIX, '')));
}

async function listSymbols(object: string, options: string[]): Promise<{ type: string; name: string }[]> {
  const { ok, code, stdout, stderr } = await runProcess('nm', ['-g', '-p', ...options, object]);
  if (code === 127) throw new UserError('nm is missing.', 'Install it with `sudo apt-get install binutils`.');
  if (!ok) throw new Error(`nm cannot read ${object}: ${stderr}`);
  return [...stdout.matchAll(NM_LINE)].map(([, type = '', name = '']) => ({
    type,
    name: name.replace(PREFIX, ''),
  }));
}
