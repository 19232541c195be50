import { memoised } from '../../model/memo.js';
import { isDeviceAddress } from '../../model/registers.js';
import { perRun } from '../../system/run-state.js';
import type { Tokens } from '../source/tokens.js';
import { addressSpelledBy } from './address-tokens.js';

const found = perRun(() => new WeakMap<Tokens, Map<string, bigint>>());

/** The addresses of the variables that are declared like `uart *const UART0 = (uart *)0x4000c000`. */
export function constantPointersOf(tokens: Tokens): Map<string, bigint> {
  return memoised(found(), tokens, () => {
    const { text } = tokens;
    const pointers = new Map<string, bigint>();
    for (let at = text.indexOf('const'); at >= 0; at = text.indexOf('const', at + 1)) {
      if (text[at - 1] !== '*' || text[at + 2] !== '=') continue;
      const address = addressSpelledBy(text.slice(at + 3, text.indexOf(';', at)));
      if (isDeviceAddress(address?.value)) pointers.set(text[at + 1] ?? '', address.value);
    }
    return pointers;
  });
}
