interface OptionsElement extends Element {
  /** The node under which AUX has entered it in its table. */
  _parent?: Node | null;
  disconnectedCallback(): void;
}

/**
 * Call for an `aux-options`. AUX keeps a private table of them by parent, and never deletes a
 * parent from it, so that would stay in memory with all that is in it.
 */
export function releaseParentsOf(element: Element): void {
  const options = element as OptionsElement;
  let parent = options._parent;
  Object.defineProperty(options, '_parent', {
    configurable: true,
    get: () => parent,
    set(next: Node | null) {
      if (parent) deleteIfEmpty(options, parent);
      parent = next;
    },
  });
}

/** The table shows itself only as the `this` of a look-up, so one is provoked and intercepted. */
function deleteIfEmpty(options: OptionsElement, parent: Node): void {
  const { prototype } = Map;
  const { get } = prototype;
  try {
    prototype.get = function (key: unknown): void {
      prototype.get = get;
      if (this.get(key)?.size === 0) this.delete(key);
    };
    options.disconnectedCallback.call({ name: '_', _parent: parent });
  } catch {
    // AUX knows of no such options, and so does nothing more.
  }
  Reflect.set(prototype, 'get', get);
}
