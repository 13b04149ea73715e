/** Everything that `roots` lead to, each after what it needs; or else a chain that ends in a cycle. */
export function needsFirst<T>(
  roots: Iterable<T>,
  needsOf: (item: T) => Iterable<T>,
): { order: T[] } | { cycle: T[] } {
  const done = new Set<T>();
  // A stack of our own, because a chain may be longer than the call stack.
  const chain: T[] = [];
  const open = new Set<T>();
  const remaining = [roots[Symbol.iterator]()];

  while (remaining.length > 0) {
    const next = remaining[remaining.length - 1].next();
    if (next.done) {
      remaining.pop();
      if (chain.length > 0) done.add(chain.pop() as T);
    } else if (!done.has(next.value)) {
      chain.push(next.value);
      if (open.has(next.value)) return { cycle: chain };
      open.add(next.value);
      remaining.push(needsOf(next.value)[Symbol.iterator]());
    }
  }
  return { order: [...done] };
}
