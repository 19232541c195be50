import type { Language } from '../../model/project.js';

export type PackageManager = 'apt-get' | 'dnf' | 'zypper' | 'pacman' | 'apk' | 'brew';

/** All that askeleton knows of a test framework. Its `main` is in `templates/<name>/`. */
export interface FrameworkDefinition {
  /** Its name for people. */
  title: string;
  /** The language of its tests, fixtures, hooks and `main`. */
  language: Language;
  /** What stands before the name of the XML file on a test program's command line. */
  junitOption: string;
  /** Linker flags, for the suite's Makefile and for our own builds. */
  libraries: string[];
  /** Make that sets `LIBS` in place of `libraries`, where they depend on the installed version. */
  findInMake?: string;
  /** CMake that sets `askeleton_framework` to the target to link, and prefers one that the project has defined. */
  findInCmake: string;
  /** Null for a framework that ships with the suite, and so is neither detected nor installed. */
  dependency: {
    /** Any one of them shows that it is installed. */
    headers: string[];
    /** Matches a source or a build file that uses it, and our own `main` for it. */
    usage: RegExp;
    packages: Record<PackageManager, string>;
  } | null;
}
