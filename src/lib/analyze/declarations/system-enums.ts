import type { Type } from '../../model/type.js';
import type { Scope } from './scope.js';

/** An enum of a system header, written as `name` and known to the compiler as `canonical`. */
export function declareSystemEnum(name: string, canonical: string, scope: Scope): Type {
  const { enums, text } = scope.catalog;
  if (!enums.has(name)) {
    const tag = canonical.replace(/^.*\W/, '');
    const forms = `enum( class| struct)?\\s+${tag}\\b([^{;]*)\\{([^}]*)\\}|enum\\s*\\{([^}]*)\\}\\s*${tag}\\s*;`;
    const [, keyword, base = '', tagged, untagged = ''] =
      new RegExp(forms).exec(text.systemText) ??
      new RegExp(`enum( class)\\s+${tag}\\b`).exec(text.systemText) ??
      [];
    const list = tagged ?? untagged;
    const enumerators = [...list.matchAll(/(?:^|,)\s*([A-Za-z]\w*)/g)].flatMap(([, simpleName = '']) => {
      const qualifiedName = `${name}::${simpleName}`;
      const value = text.probe.integer(qualifiedName);
      return value === undefined ? [] : [{ name: simpleName, qualifiedName, value }];
    });
    const scoped = keyword !== undefined;
    enums.set(name, {
      name,
      file: '',
      access: 'public',
      scoped,
      fixed: scoped || base.includes(':'),
      enumerators,
    });
  }
  return { kind: 'enum', name };
}
