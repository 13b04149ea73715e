export * from 'ngx-aux/panels';

/** A standard custom element with a few slots, which records what it is given. */
class DemoBox extends HTMLElement {
  readonly log: unknown[][] = [];
  private readonly slots: Record<string, unknown> = {};

  static {
    for (const slot of ['message', 'count', 'on', 'config', 'textInput']) {
      Object.defineProperty(this.prototype, slot, {
        get() {
          return this.slots[slot];
        },
        set(value) {
          this.log.push([slot, (this.slots[slot] = value)]);
        },
      });
    }
  }

  get doubled() {
    return Number(this.slots['count'] ?? 0) * 2;
  }

  /** Changes a slot as a user of the element would. */
  give(slot: string, value: unknown) {
    this.slots[slot] = value;
    this.dispatchEvent(new Event('change'));
  }
}

export const defineBox = (tag: string) => customElements.define(tag, class extends DemoBox {});
export const byId = (id: string) => document.getElementById(id);

defineBox('demo-box');
