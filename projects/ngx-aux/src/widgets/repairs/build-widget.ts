import { InternalElement, InternalElementClass, InternalWidget } from '../aux-internals';

/** These enter AUX's table of top widgets as they are built, and could never leave it. */
const SELF_ROOTING = ['aux-root', 'aux-panorama', 'aux-progressbar'];

/** Turns a plain element with its static attributes into a widget, as the HTML parser would. */
export class WidgetBuilder {
  private readonly prototypes = new Map<InternalElementClass, Partial<InternalWidget>>();

  constructor(private readonly registry: CustomElementRegistry) {}

  build(element: InternalElement, elementClass: InternalElementClass): void {
    if (SELF_ROOTING.includes(element.localName)) this.buildUnrooted(element, elementClass);
    else this.registry.upgrade(element);
    if (!element.auxWidget)
      throw new TypeError('AUX could not build it. The console has its error.');
  }

  private buildUnrooted(element: InternalElement, Sample: InternalElementClass): void {
    // Only an instance leads to the widget's class, so one empty sample stays in that table.
    const prototype = this.prototypes.get(Sample) ?? Object.getPrototypeOf(new Sample().auxWidget);
    this.prototypes.set(Sample, prototype);
    prototype.setParent = (): void => undefined;
    try {
      this.registry.upgrade(element);
    } finally {
      delete prototype.setParent;
    }
  }
}
