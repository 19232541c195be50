import type { Log } from '../../lib/model/log.js';
import type { Verbosity } from '../../lib/model/settings.js';

/**
 * Makes text from the code under test safe to print on one line: no escape sequence, no reordering of the
 * text around it, and nothing that the Actions runner would take for a command.
 */
export function harmless(text: string): string {
  return text
    .replaceAll('\t', ' ')
    .replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, (character) => {
      const code = character.charCodeAt(0).toString(16);
      return code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`;
    })
    .replace(/^(\s*):(?=:)/, '$1\\x3a')
    .replaceAll('##[', '##\\x5b');
}

export function harmlessLines(text: string): string {
  return text.split(/\r?\n/).map(harmless).join('\n');
}

/** A log that shows each warning once, and of the rest what the verbosity asks for. */
export function terminalLog(verbosity: Verbosity, print: (text: string) => void): Log {
  const warned = new Set<string>();
  const shownAt =
    (...levels: Verbosity[]) =>
    (message: string): void => {
      if (levels.includes(verbosity)) print(harmlessLines(message));
    };
  const progress = shownAt('normal', 'verbose', 'debug');
  return {
    progress,
    detail: shownAt('verbose', 'debug'),
    debug: shownAt('debug'),
    warn(message) {
      if (!warned.has(message)) progress(`warning: ${message}`);
      warned.add(message);
    },
  };
}
