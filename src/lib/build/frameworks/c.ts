import type { FrameworkDefinition } from './definition.js';

export const plainC: FrameworkDefinition = {
  title: 'Plain C',
  language: 'c',
  junitOption: '--junit=',
  libraries: [],
  findInCmake: 'set(askeleton_framework "")',
  dependency: null,
};
