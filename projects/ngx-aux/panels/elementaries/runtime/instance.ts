import {
  ɵdescribeElement as describeElement,
  ɵerrorAt as errorAt,
  ɵhasMethod as hasMethod,
} from 'ngx-aux';
import type { Elementary, ElementaryHost } from '../host';
import { accessorsOf } from './accessors';
import { ElementaryControl } from './elementary-control';
import { SlotOwner } from './slot';

/** The element as its script sees it. */
type Scripted = HTMLElement & {
  [member: string]: unknown;
  $: Record<string, Element>;
  template?: { content?: unknown };
  listener?: Record<string, string>;
};

/** Takes one element of a Cubbles elementary through its life. */
export class Instance implements SlotOwner {
  readonly element: Scripted;

  private readonly elementary?: Elementary;
  private readonly control: ElementaryControl;
  private isPrepared = false;
  private isStarted = false;

  constructor(
    element: HTMLElement,
    definition: object,
    private readonly host: ElementaryHost,
  ) {
    this.element = element as Scripted;
    this.elementary = host.find(element.localName);
    this.control = new ElementaryControl(this, this.elementary?.slots ?? []);
    host.setControl(element, this.control);
    Object.assign(element, definition, accessorsOf(this.control.slots), {
      $: {},
      $$: (selector: string) => element.querySelector(selector),
      getRuntimeId: () => host.runtimeIdOf(element),
      getComponentBaseUri: () => this.elementary?.folder.slice(0, -1),
    });
  }

  /** Not in the constructor, where an element may get neither children nor attributes. */
  prepare(): void {
    if (this.isPrepared) return;
    this.isPrepared = true;
    this.asCode(() => {
      this.control.listen();
      this.call('created');
      for (const slot of this.control.slots.values()) slot.takeDefault();
      this.guard('template', () => this.fill());
      for (const [key, method] of Object.entries(this.element.listener ?? {})) {
        this.guard(`listener "${key}"`, () => this.listen(key, method));
      }
      this.call('ready');
    });
  }

  connect(): void {
    this.host.runtimeIdOf(this.element);
    this.prepare();
    this.asCode(() => this.call('connected'));
    if (!this.isStarted) this.host.whenStarted(this.element, () => this.start());
  }

  disconnect(): void {
    this.asCode(() => {
      this.control.forgetTyping();
      this.call('disconnected');
    });
  }

  call(method: string, ...args: unknown[]): void {
    const { element } = this;
    if (!hasMethod(element, method)) return;
    this.guard(method, () => (element[method] as (...all: unknown[]) => void)(...args));
  }

  private start(): void {
    // One that was removed while its panel loaded starts when it is back.
    if (!this.element.isConnected) return;
    this.isStarted = true;
    this.control.keepingBoundValues(() => this.asCode(() => this.call('contextReady')));
  }

  private fill(): void {
    const { element, elementary } = this;
    const html = element.template?.content;
    const report = (cause: unknown): void => this.report('template', cause);
    const template =
      html && typeof html === 'string'
        ? elementary?.templateFrom(html, report)
        : elementary?.template;
    if (!template) return;
    const content = element.ownerDocument.importNode(template.content, true);
    // Backwards, so that the first with an id keeps it.
    for (const it of [...content.querySelectorAll('[id]')].reverse()) element.$[it.id] = it;
    element.append(content);
    this.host.filled(element);
  }

  /** @param key `id.event`, or an event of the element itself. */
  private listen(key: string, method: string): void {
    const { element } = this;
    const dot = key.lastIndexOf('.');
    const id = key.slice(0, Math.max(dot, 0));
    const target = id ? [...element.querySelectorAll('[id]')].find((it) => it.id === id) : element;
    if (!target) throw new Error(`Its template has no element with the id "${id}".`);
    if (!hasMethod(element, method)) throw new Error(`Its script has no method "${method}".`);
    target.addEventListener(key.slice(dot + 1), (event) => this.call(method, event));
  }

  private asCode(work: () => void): void {
    this.host.outsideAngular(() => this.control.user.excluding(work));
  }

  private guard(place: string, work: () => void): void {
    try {
      work();
    } catch (cause) {
      this.report(place, cause);
    }
  }

  private report(place: string, cause: unknown): void {
    this.host.report(errorAt(`${place} of ${describeElement(this.element)}`, cause));
  }
}
