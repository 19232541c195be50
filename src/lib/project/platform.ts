// A vendor's HAL and an RTOS often lie in the project's tree. They need hardware or a running scheduler, so the tests
// of other code fake their functions, as if they were not there.
import { suggests } from '../model/guesses.js';
import type { CaseOptions } from '../model/options.js';
import { relativeTo } from './paths.js';

/** A device's `system_….c` holds the clock's frequency, and stays real. */
export const isPlatformPath = (path: string): boolean =>
  !/(^|\/)system_[^/]*$/.test(path) && (suggests(path, 'platformFolder') || suggests(path, 'platformFile'));

/** The same for an absolute path. */
export const isPlatformSource = (root: string, file: string): boolean =>
  isPlatformPath(relativeTo(root, file));

/** Whether the tests of this file are linked without the platform. Those of the platform itself are not. */
export const fakesPlatform = (path: string, { coverageMode }: CaseOptions): boolean =>
  coverageMode !== 'strict' && !isPlatformPath(path);
