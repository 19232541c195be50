// The replies of a fake that is no parameter: a method of a generated subclass, or a function that nothing defines.
import type { Argument, ArgumentOf } from '../model/operation.js';
import { holdsFake, type Fake } from '../values/fakes.js';
import { itemsOf } from '../values/parts.js';
import { isRegisters } from './registers.js';
import type { Role } from './support/role.js';

declare module '../model/operation.js' {
  interface Roles {
    /** It has a shape unless it returns and fills nothing. `repeatedAt` holds a method's result after its list. */
    fake: { fake: Fake; repeatedAt?: number };
  }
}

export const fakeArgument = (fake: Fake, repeatedAt?: number): Argument => ({
  name: fake.key,
  type: fake.type,
  role: 'fake',
  fake,
  shape: fake.shape,
  repeatedAt,
});

export const isFake = (argument: Argument | undefined): boolean => argument?.role === 'fake';

/** Whether a call that is given this argument may call a fake. */
export const involvesFake = (argument: Argument): boolean =>
  isFake(argument) || isRegisters(argument) || (argument.shape !== undefined && holdsFake(argument.shape));

export const fake: Role<ArgumentOf<'fake'>> = {
  ambient: {
    plan: () => [],
    observed: () => '',
    // Empty lists take no line of a case, and one scenario then serves all replies.
    staysSet: ({ shape }) => shape !== undefined,
    precondition: 'a fake gave a reply of our choosing',
  },
  mayBindNull: () => false,

  // One result reads better as the method's only one than as a list of one.
  constrain({ repeatedAt }, index, values) {
    const lists = itemsOf(values[index]);
    const [only, ...others] = itemsOf(lists[0]);
    if (repeatedAt === undefined || only === undefined || others.length > 0) return values;
    return values.with(repeatedAt, only).with(index, lists.with(0, []));
  },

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
