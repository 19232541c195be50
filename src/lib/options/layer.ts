import { UserError } from '../model/errors.js';
import { BadValue } from './kinds.js';
import { rowsFor, ROWS, type Layer, type Name, type Row } from './table.js';

/** Reads written values into a layer. `label` is how the user knows an option: `--seed`. */
export function readLayer(written: [Name, unknown][], folder: string, label: (name: Name) => string): Layer {
  const values = written.map(([name, value]) => {
    try {
      return [name, ROWS[name].kind.read(value, folder)];
    } catch (error) {
      throw error instanceof BadValue ? new UserError(`${label(name)} ${error.message}.`, error.fix) : error;
    }
  });
  return Object.fromEntries(values) as Layer;
}

export function defaultLayer(root: string): Layer {
  const rows = Object.entries(ROWS) as [Name, Row][];
  const written = rows
    .filter(([, row]) => row.default)
    .map(([name, row]): [Name, unknown] => [name, row.default]);
  return readLayer(written, root, String);
}

/** The runner passes an input that is not set as empty text. */
export function inputLayer(getInput: (name: string) => string, folder: string): Layer {
  const written = rowsFor('input').map(([name]): [Name, string] => [name, getInput(name).trim()]);
  return readLayer(
    written.filter(([, value]) => value !== ''),
    folder,
    (name) => `The input "${name}"`,
  );
}

/** Later layers win. */
export function mergeLayers(...layers: Layer[]): Layer {
  return Object.assign({}, ...layers.map(settleRivals)) as Layer;
}

/** Options that share one setting are settled within a layer, so that a higher layer decides the whole of it. */
function settleRivals(layer: Layer): Layer {
  const settled = { ...layer };
  const noRuleData = layer['no-rule-data'];
  if (noRuleData !== undefined) settled['rule-data'] = !noRuleData && (layer['rule-data'] ?? true);
  const isLoudnessSet = layer.quiet || layer.verbose || layer.debug;
  return isLoudnessSet ? { quiet: false, verbose: false, debug: false, ...settled } : settled;
}
