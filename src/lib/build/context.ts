import type { Style } from '../model/build.js';
import type { Framework } from '../model/options.js';
import type { Project } from '../model/project.js';
import type { Renderer } from './templates.js';

export interface BuildContext {
  project: Project;
  /** Absolute: where the suite will finally stand. */
  outDir: string;
  framework: Framework;
  renderer: Renderer;
  /** Of the files to build. By default `cfg`, in which the cases of a plain suite are tried first too. */
  style?: Style;
}

/** Where the runtime stands within a suite. */
export const RUNTIME_FOLDER = '.askeleton';
