import { parentOf } from './ancestry';

const REST = Symbol();

/** How far a container rests. `undrawn` is near the view: its values are set, but not drawn. */
export type Rest = 'awake' | 'undrawn' | 'paused';

type Container = Node & { [REST]?: Rest };

/** Marks a container, and tells whether that is a change. */
export function markRest(container: Container, rest: Rest): boolean {
  const isChange = rest !== (container[REST] ?? 'awake');
  container[REST] = rest;
  return isChange;
}

/** Whether the node, or a container that it stands in, rests so. */
export function isInRest(node: Container | null, rest: Rest): boolean {
  return node !== null && (node[REST] === rest || isInRest(parentOf(node), rest));
}

/** The deepest rest of the node and the containers that it stands in. */
export function restOf(node: Node): Rest {
  return (['paused', 'undrawn'] as const).find((rest) => isInRest(node, rest)) ?? 'awake';
}
