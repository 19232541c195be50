import type { Node } from '../source/syntax.js';

/** One step of a qualified name. The step before a leading `::` has an empty name. */
export interface Step {
  name: string;
  arguments?: Node;
}

export function pathOf(node: Node): Step[] {
  const name = node.field('name');
  switch (node.type) {
    case 'qualified_identifier': {
      const scope = node.field('scope');
      return [...(scope ? pathOf(scope) : [{ name: '' }]), ...(name ? pathOf(name) : [])];
    }
    case 'template_type':
    case 'template_function':
    case 'template_method':
      return [{ name: name?.text ?? '', arguments: node.field('arguments') }];
    case 'dependent_type':
    case 'dependent_name':
      return pathOf(node.children.at(-1) as Node);
    default:
      return [{ name: node.text }];
  }
}
