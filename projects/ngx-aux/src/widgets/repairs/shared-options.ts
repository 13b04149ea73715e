import { InternalElement, InternalWidgetClass } from '../aux-internals';
import { OptionWriter } from '../option-writer';
import { readAttribute } from './static-options';
import { HARMLESS } from './unread-attributes';

type Attributes = ReadonlyMap<string, string>;

/**
 * Gives a widget the attributes of the `aux-options` that it names. AUX would set them in any order,
 * over the widget's bindings, and would take them away for a moment whenever either one moves.
 */
export class SharedOptions {
  private taken: Attributes = new Map();
  private latest: Attributes | null = null;

  constructor(
    private readonly element: InternalElement,
    private readonly run: (work: () => void) => void,
    private readonly report: (problem: string) => void,
  ) {}

  /** `null` while there is no such `aux-options`. */
  offer(shared: Attributes | null): void {
    this.latest = shared;
    if (shared) return this.run(() => this.take());
    queueMicrotask(() => this.element.isConnected && this.run(() => this.take()));
  }

  private take(): void {
    const { element, taken } = this;
    const widget = element.auxWidget;
    if (!widget?.element) return;
    const shared = (this.taken = new Map(this.latest));
    const writer = OptionWriter.of(widget);
    const widgetClass = widget.constructor as unknown as InternalWidgetClass;
    for (const name of new Set([...taken.keys(), ...shared.keys()])) {
      const [text, option] = [shared.get(name), name.replace(/^aux/, '')];
      const isOwn = element.hasAttribute(name) || writer.isGiven(option);
      if (isOwn || text === taken.get(name) || !widget.getOptionType(option)) continue;
      const read =
        text === undefined
          ? { [option]: undefined }
          : readAttribute(element, widgetClass, [name, text], this.report);
      if (option in read) writer.setter(option)(read[option]);
    }
  }
}

/** Sets or removes a bound attribute of an `aux-options`, which reads its attributes only once. */
export function shareAttribute(
  options: Partial<InternalElement> & Element,
  name: string,
  text: string | null,
): void {
  const inert = text === null ? null : asData(text);
  if (inert === null) options.removeAttribute(name);
  else options.setAttribute(name, inert);
  if (inert === null) options._auxAttributes?.delete(name);
  else options._auxAttributes?.set(name, inert);
  // Not yet defined, or on a server.
  if (options._auxAttributes) options.dispatchEvent(new Event('auxAttributesChanged'));
}

/** Bound text must not run, so its format is named for it. */
function asData(text: string): string {
  if (HARMLESS.test(text) || /^(string|number|int|bool|json):/.test(text)) return text;
  return /^\s*[[{]/.test(text) ? `json:${text}` : `string:${text}`;
}

/** Whether this is an attribute that an `aux-options` passes on. */
export function isShared(element: Element, name: string): boolean {
  return element.localName === 'aux-options' && !/^(name|options|style|class|id)$/.test(name);
}
