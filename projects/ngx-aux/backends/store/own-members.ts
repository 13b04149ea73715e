import { Backend } from '../backend';

/** Names that a backend may well use for something of its own, and the types that give that away. */
const OWN_TYPES = new Map<PropertyKey, readonly string[]>([
  ['confirm', ['function', 'object', 'boolean']],
  ['settle', ['function', 'object', 'boolean']],
  ['took', ['object', 'boolean', 'number', 'string']],
  ['isWhole', ['object', 'boolean']],
]);

/** The backend as the store sees it, without the members that only have the name of a setting. */
export function withoutOwnMembers(backend: Backend): Backend {
  const isOwn = (name: PropertyKey): boolean =>
    OWN_TYPES.get(name)?.includes(typeof Reflect.get(backend, name)) ?? false;
  if (![...OWN_TYPES.keys()].some(isOwn)) return backend;
  return new Proxy({} as Backend, {
    get(_, name): unknown {
      const member: unknown = isOwn(name) ? undefined : Reflect.get(backend, name);
      return typeof member === 'function' ? member.bind(backend) : member;
    },
  });
}
