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

/** The deepest rest of the node and the containers that it stands in. */
export function restOf(start: Node): Rest {
  let rest: Rest = 'awake';
  for (let node: Container | null = start; node; node = parentOf(node)) {
    if (node[REST] === 'paused') return 'paused';
    if (node[REST] === 'undrawn') rest = 'undrawn';
  }
  return rest;
}
