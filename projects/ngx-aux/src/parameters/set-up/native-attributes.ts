/** The attributes that a description sets on an ordinary element: all that the application does not. */
export class NativeAttributes {
  private readonly own = new Set<string>();
  private readonly observer: MutationObserver;

  /** @param takenOver Called when the application has set or removed one of the `watched` attributes. */
  constructor(
    private readonly element: Element,
    watched: string[],
    takenOver: () => void,
  ) {
    const given = watched.filter((name) => element.hasAttribute(name));
    this.observer = new MutationObserver((records) => {
      this.yieldTo(records);
      // A new value for one that it had already changes nothing of ours.
      const isNews = ({ attributeName: name }: MutationRecord): boolean =>
        !given.includes(name!) || !element.hasAttribute(name!);
      if (records.some(isNews)) takenOver();
    });
    this.observer.observe(element, { attributeFilter: watched });
  }

  isGiven(name: string): boolean {
    return this.element.hasAttribute(name) && !this.own.has(name);
  }

  /** `undefined` removes one. */
  set(attributes: Record<string, string | number | undefined>): void {
    const { element, own, observer } = this;
    this.yieldTo(observer.takeRecords());
    for (const [name, value] of Object.entries(attributes)) {
      if (this.isGiven(name)) continue;
      if (value === undefined) {
        if (own.delete(name)) element.removeAttribute(name);
      } else {
        own.add(name);
        element.setAttribute(name, String(value));
      }
    }
    observer.takeRecords();
  }

  undo(): void {
    this.yieldTo(this.observer.takeRecords());
    this.observer.disconnect();
    for (const name of this.own) this.element.removeAttribute(name);
  }

  private yieldTo(records: MutationRecord[]): void {
    for (const { attributeName } of records) this.own.delete(attributeName!);
  }
}
