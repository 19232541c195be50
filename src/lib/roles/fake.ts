// The replies of a fake that is no parameter: a method of a generated subclass, or a function that nothing defines.
import type { Argument, ArgumentOf } from '../model/operation.js';
import { holdsFake, type Fake } from '../values/fakes.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    /** It has a shape unless it returns and fills nothing. */
    fake: { fake: Fake };
  }
}

export const fakeArgument = (fake: Fake): Argument => ({
  name: fake.key,
  type: fake.type,
  role: 'fake',
  fake,
  shape: fake.shape,
});

export const isFake = (argument: Argument | undefined): boolean => argument?.role === 'fake';

/** Whether a call that is given this argument may call a fake. */
export const involvesFake = (argument: Argument): boolean =>
  isFake(argument) || (argument.shape !== undefined && holdsFake(argument.shape));

export const fake: Role<ArgumentOf<'fake'>> = {
  ambient: {
    plan: () => [],
    observed: () => '',
    // Empty lists take no line of a case, and one scenario then serves all replies.
    staysSet: ({ shape }) => shape !== undefined,
    precondition: 'a fake gave a reply of our choosing',
  },
  mayBindNull: () => false,

  code({ fake: { signature, setUp = 'askeleton_fake' } }, { site, index }) {
    const key = site.inputs.key?.(index);
    return { lines: key ? [`${setUp}(${key}, ${JSON.stringify(signature)});`] : [] };
  },
  hasVariable: false,
  mentions: () => '',
  needs: () => ({}),
  checkInC: ({ type }) => ({ value: type }),

  doubts: () => ({ isStandIn: true }),

  log: () => [],
  fuzzed: () => 'nothing',
  fuzzObjection: () => 'is a fake',
};
