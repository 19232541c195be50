// C has no references, so what the configuration gives as one is held by its address.
import type { Operation } from '../../model/operation.js';
import type { Step } from '../../model/scenario.js';

export function withAddresses<Kind extends Step>(step: Kind): Kind {
  return { ...step, operation: withResultAddress(withOwnerAddress(step.operation)) };
}

function withOwnerAddress(operation: Operation): Operation {
  const { form } = operation;
  if (form.kind !== 'expression' || form.owner?.subject !== 'reference') return operation;
  const code = form.code.replace('$owner', '(*$owner)');
  return {
    ...operation,
    form: { ...form, code, owner: { code: `&(${form.owner.code})`, subject: 'pointer' } },
  };
}

function withResultAddress(operation: Operation): Operation {
  const { form, result } = operation;
  if (form.kind !== 'expression' || result.type.kind !== 'reference' || !result.object) return operation;
  return {
    ...operation,
    form: { ...form, code: `&(${form.code})` },
    result: {
      ...result,
      type: { kind: 'pointer', to: result.type.to },
      object: { ...result.object, holding: 'pointer' },
    },
  };
}
