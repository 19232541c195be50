import type { Framework } from '../../model/options.js';
import { boostTest } from './boost.js';
import { plainC } from './c.js';
import { catch2 } from './catch.js';
import type { FrameworkDefinition } from './definition.js';
import { googleTest } from './gtest.js';

export const FRAMEWORKS: Record<Framework, FrameworkDefinition> = {
  gtest: googleTest,
  boost: boostTest,
  catch: catch2,
  c: plainC,
};

export const isWrittenInC = (framework: Framework): boolean => FRAMEWORKS[framework].language === 'c';
