/**
 * An element in front of a simulated device. It sends each `value` or `target` that it is given,
 * and announces the device's answer as `value` and `actual`.
 */
export class SlowElement extends HTMLElement {
  readonly sent: number[] = [];
  actual = 0;

  private shown = 0;
  private asked = 0;

  /** An element built on Lit has this, and is read only once it has settled. */
  get updateComplete() {
    return this.hasAttribute('updates') ? Promise.resolve() : undefined;
  }

  get value() {
    return this.shown;
  }

  set value(value: number) {
    if (this.hasAttribute('eager')) this.shown = value;
    this.send(value);
  }

  get target() {
    return this.asked;
  }

  set target(value: number) {
    this.send((this.asked = value));
  }

  private send(value: number) {
    // So that a loop fails its test, and does not hang it.
    if (this.sent.push(value) > 5000) throw new Error('The device is flooded.');
    setTimeout(
      () => {
        this.actual = this.shown = this.hasAttribute('rounds') ? Math.round(value) : value;
        this.dispatchEvent(new Event('change'));
      },
      Number(this.getAttribute('delay') ?? 200),
    );
  }
}

customElements.define('slow-element', SlowElement);
