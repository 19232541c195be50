import type { Declaration } from './declaration.js';

/** The name of a method, its parameter `this …`, its other parameters, and the `)` after them. */
const EXPLICIT_OBJECT = /(\w) \( this ((?:[^,()<]|<[^()]*?>+)+?)(?: , ((?:[^()]|\([^()]*\))*?))? \)/;

/**
 * Rewrites a method with an explicit object parameter as the ordinary method that is called the same way:
 * `int get(this const Box& self)` as `int get() const`. A template parameter that is deduced from the
 * object, as `Self` in `this Self&& self`, becomes the class. Any other declaration is returned as it is.
 */
export function withImplicitObject(declaration: Declaration, className: string): Declaration {
  const [whole, nameEnd, objectParameter, others = ''] = EXPLICIT_OBJECT.exec(declaration.head) ?? [];
  if (!declaration.name || whole === undefined || objectParameter === undefined) return declaration;

  const typeName = /^(?:const )?(\w+)/.exec(objectParameter)?.[1] ?? '';
  const asParameter = new RegExp(`(?<=< )(?:class|typename) ${typeName} (?:, |(?=>$))`);
  const header = declaration.templates.at(-1) ?? '';
  const isDeduced = asParameter.test(header);
  const isRvalue = objectParameter.includes('&&') && !isDeduced && !/\bauto\b/.test(objectParameter);
  // An object that is passed by value is copied, so the method cannot change it.
  const isConst = /\bconst\b/.test(objectParameter) || !objectParameter.includes('&');
  const qualifiers = `${isConst ? ' const' : ''}${isRvalue ? ' &&' : ''}`;
  const head = declaration.head.replace(whole, () => `${nameEnd} ( ${others} )${qualifiers}`);
  if (!isDeduced) return { ...declaration, head, objectParameter };

  const owner = className || (/(\w+) :: \w+ \( this /.exec(declaration.head)?.[1] ?? '');
  const remaining = header.replace(asParameter, '');
  return {
    ...declaration,
    head: head.replace(new RegExp(`\\b${typeName}\\b`, 'g'), owner),
    templates: [...declaration.templates.slice(0, -1), ...(remaining === 'template < >' ? [] : [remaining])],
    objectParameter,
  };
}
