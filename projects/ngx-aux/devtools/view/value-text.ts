const MAX_DEPTH = 4;

/** Any value as text of at most about `room` characters. It looks at no more than it shows. */
export function valueText(value: unknown, room: number): string {
  try {
    const text = value === undefined ? '' : write(value, room, 0);
    return text.length > room ? `${text.slice(0, room)}…` : text;
  } catch {
    return '(cannot be read)';
  }
}

function write(value: unknown, room: number, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, Math.max(room, 0)));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Error || value instanceof Date) return String(value);
  if (value instanceof Node) return `<${value.nodeName.toLowerCase()}>`;
  if (depth >= MAX_DEPTH) return '…';

  const isList = Symbol.iterator in value;
  const parts: string[] = [];
  for (const [label, item] of isList ? itemsOf(value as Iterable<unknown>) : fieldsOf(value)) {
    if (room <= 0) return `${isList ? '[' : '{'}${parts.join(', ')}, …`;
    const part = label + write(item, room, depth + 1);
    parts.push(part);
    room -= part.length + 2;
  }
  return isList ? `[${parts.join(', ')}]` : `{${parts.join(', ')}}`;
}

function* itemsOf(list: Iterable<unknown>): Generator<[label: string, item: unknown]> {
  // An iterator can be read only once, and that is the application's to do.
  if ('next' in list) return yield ['', Object.prototype.toString.call(list)];
  for (const item of list) yield ['', item];
}

function* fieldsOf(object: object): Generator<[label: string, item: unknown]> {
  for (const key of Object.keys(object)) yield [`${key}: `, Reflect.get(object, key)];
}
