import { commonFixtureData, type FixtureContext } from '../fixture.js';
import { ownIncludesOf } from '../reach.js';
import { wrappersCalledBy } from '../variadic-wrappers.js';
import { preambleFor } from './preamble.js';
import { cNamesFor } from './style.js';

/** The header of a plain C test. `scenarios` is the code that it must serve. */
export function renderCFixture(scenarios: string[], descriptions: string[], context: FixtureContext): string {
  const { types, renderer } = context;
  const { unit } = types;
  const definitions = [...descriptions, ...wrappersCalledBy(scenarios, cNamesFor(unit))];
  return renderer.render('test/fixture.h', {
    ...commonFixtureData(context),
    includes: ownIncludesOf(unit),
    ...preambleFor([...scenarios, ...definitions], unit),
    descriptions: definitions,
  });
}
