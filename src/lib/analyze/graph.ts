/**
 * The groups of nodes that reach each other, each group after all that it reaches. This is Tarjan's
 * algorithm with a stack of its own, since a chain of calls can be longer than JavaScript's.
 */
export function calleesFirst<Node>(nodes: Iterable<Node>, edgesOf: (node: Node) => Node[]): Node[][] {
  const groups: Node[][] = [];
  const order = new Map<Node, number>();
  const open: Node[] = [];
  const path: { node: Node; edges: Node[]; lowest: number }[] = [];
  const enter = (node: Node): void => {
    path.push({ node, edges: [...edgesOf(node)], lowest: order.size });
    order.set(node, order.size);
    open.push(node);
  };
  for (const start of nodes) {
    if (!order.has(start)) enter(start);
    for (let step; (step = path.at(-1));) {
      const next = step.edges.pop();
      if (next !== undefined) {
        if (order.has(next)) step.lowest = Math.min(step.lowest, order.get(next) ?? Infinity);
        else enter(next);
        continue;
      }
      path.pop();
      const caller = path.at(-1);
      if (caller) caller.lowest = Math.min(caller.lowest, step.lowest);
      if (step.lowest !== order.get(step.node)) continue;
      const group = open.splice(open.lastIndexOf(step.node));
      for (const member of group) order.set(member, Infinity);
      groups.push(group);
    }
  }
  return groups;
}
