// Recognises code that is written for another platform.
import { missingHeaderIn } from './packages.js';

const PLATFORM_WORD =
  /^(win(32|64|dows|rt|ce)|msvc|mingw|cygwin|darwin|xcode|macosx?|osx|(free|net|open|dragonfly)?bsd|dragonfly|solaris|sunos|aix|hpux|haiku|os2|os390|zos|qnx|vxworks|android|emscripten|wasm|fuchsia|kqueue|iocp|freertos|zephyr|threadx|arduino|mbed)$/;
const FOREIGN_HEADER = new RegExp(
  `^(${[
    '(windows|winsock2?|ws2tcpip|windef|winbase|io|direct|process|conio|tchar|intrin|crtdbg|d3d\\w+|dbghelp)\\.h',
    '(mach|mach-o|libkern|dispatch|CoreFoundation|CoreServices|Foundation|IOKit)/.*|(TargetConditionals|Availability\\w*)\\.h',
    'sys/(event|sysctl|devpoll|port|pstat|neutrino)\\.h|(kvm|kstat|port|libproc|libutil)\\.h',
    '(android|emscripten|zephyr|freertos|avr|pico|hardware)/.*|(emscripten|zephyr|FreeRTOS|Arduino|mbed|vxWorks)\\.h',
    '(cmsis_\\w+|core_cm\\w+|stm32\\w+|esp_\\w+|nrf\\w*|msp430\\w*|xc|tx_api|arm_(neon|sve|acle)|altivec)\\.h',
  ].join('|')})$`,
  'i',
);
const REFUSAL =
  /^#error\b.*\b(platform|architecture|operating system|OS|windows|win32|macos|only (for|on|supports?))\b/i;

/** The word in a path that names another platform: `win32` in `src/subprocess-win32.cc`. */
export function platformNamedBy(path: string): string | undefined {
  const words = path.toLowerCase().split(/[^a-z\d]+/);
  return words.find((word) => PLATFORM_WORD.test(word)) ?? /[-_/](win)[./]/.exec(path)?.[1];
}

/** Whether the compiler stopped at another platform's header, or at an `#error` about the platform. */
export function isPlatformError(message: string): boolean {
  return FOREIGN_HEADER.test(missingHeaderIn(message) ?? '') || REFUSAL.test(message);
}
