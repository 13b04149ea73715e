/** A manifest of model 10 for `name@version`, with these artifacts. */
export function manifest(id: string, artifacts: object, more: object = {}) {
  const [name, version] = id.split('@');
  return {
    name,
    groupId: '',
    version,
    modelVersion: '10.0.0',
    docType: 'webpackage',
    author: { name: 'ngx-aux', email: 'panels@example.org' },
    license: 'MIT',
    artifacts,
    ...more,
  };
}

/** `member:slot`, or the compound's own `slot`. */
export function slotAt(written: string) {
  const [slot, memberIdRef] = written.split(':').reverse();
  return { slot, memberIdRef };
}

/** A compound, written briefly: members by id, connections as `a:x > b:y`, inits by slot. */
export function compound(
  artifactId: string,
  { slots = [], members = {}, connections = [], inits = {}, ...more }: Record<string, any>,
) {
  return {
    artifactId,
    slots: slots.map((it: unknown) => (typeof it === 'string' ? { slotId: it } : it)),
    members: Object.entries(members).map(([memberId, artifactId]) => ({ memberId, artifactId })),
    connections: connections.map((it: unknown) => {
      const [route, options] = [it].flat() as [string, object?];
      const [source, destination] = route.split(' > ').map(slotAt);
      return { connectionId: route, source, destination, ...options };
    }),
    inits: Object.entries(inits).map(([slot, value]) => ({ ...slotAt(slot), value })),
    ...more,
  };
}
