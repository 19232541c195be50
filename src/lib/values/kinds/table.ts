import type { Shape } from '../../model/shape.js';
import { boolKind } from './bool.js';
import { callbackKind } from './callback.js';
import { deviceKind } from './device.js';
import { enumKind } from './enum.js';
import { expectedKind } from './expected.js';
import { fakeKind } from './fake.js';
import { fieldsKind } from './fields.js';
import { floatKind } from './float.js';
import { integerKind } from './integer.js';
import type { Kind } from './kind.js';
import { listKind } from './list.js';
import { optionalKind } from './optional.js';
import { orderingKind } from './ordering.js';
import { registersKind } from './registers.js';
import { textKind } from './text.js';
import { variantKind } from './variant.js';

/** Every kind of value. docs/extending.md shows how to add one. */
export const KINDS: { [Name in Shape['kind']]: Kind<Name> } = {
  bool: boolKind,
  integer: integerKind,
  float: floatKind,
  enum: enumKind,
  text: textKind,
  list: listKind,
  fields: fieldsKind,
  optional: optionalKind,
  variant: variantKind,
  expected: expectedKind,
  ordering: orderingKind,
  callback: callbackKind,
  fake: fakeKind,
  device: deviceKind,
  registers: registersKind,
};

export const kindOf = (shape: Shape): Kind<Shape['kind']> => KINDS[shape.kind];
