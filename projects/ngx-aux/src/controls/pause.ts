import { parentOf } from './ancestry';

const PAUSED = Symbol();

type Container = Node & { [PAUSED]?: boolean };

/** Marks a container as out of sight, or back in it, and tells whether that is a change. */
export function markPaused(container: Container, paused: boolean): boolean {
  const isChange = paused !== Boolean(container[PAUSED]);
  container[PAUSED] = paused;
  return isChange;
}

/** Whether the node is, or stands in, a container that is out of sight. */
export function isPaused(start: Node): boolean {
  let node: Container | null = start;
  while (node && !node[PAUSED]) node = parentOf(node);
  return node !== null;
}
