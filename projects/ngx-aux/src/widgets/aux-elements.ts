import { describeElement, errorAt } from '../errors/wording';
import { Adoption, isManaged } from './adoption';
import { InternalElement, InternalElementClass, InternalWidget } from './aux-internals';
import { widgetOf } from './aux-widget';
import { ManagedElement } from './managed-element';
import { MissingTags } from './missing-tags';
import { Boxes } from './repairs/boxes';
import { WidgetBuilder } from './repairs/build-widget';
import { keepListUsable } from './repairs/open-lists';
import { mendParts } from './repairs/parts';
import { mendRanges } from './repairs/range-arithmetic';
import { fillViewport, viewportFor } from './repairs/scroller-content';
import { shareAttribute } from './repairs/shared-options';
import { moveRoleToHandles } from './repairs/slider-roles';
import { readableByAux, staticOptions } from './repairs/static-options';
import { markColouredMeter, passHiddenOn } from './repairs/style-marks';
import { Travel } from './repairs/travel';
import { warnOfUselessStep } from './step-advice';
import { WidgetGestures } from './widget-gestures';
import { WidgetTree } from './widget-tree';

declare const ngDevMode: unknown;

/** What the elements need from the application around them. */
export interface Surroundings {
  readonly document: Document;
  /** Absent on a server, where no widget is ever built. */
  readonly registry?: CustomElementRegistry;
  outsideAngular(work: () => void): void;
  report(error: unknown): void;
  /** Resolves once the application has imported AUX, if it has said that it will. */
  whenLoaded(): Promise<unknown>;
  /** Resolves once Angular has taken over what a server rendered. */
  whenHydrated(): Promise<unknown>;
}

/** Takes an application's AUX elements from their creation to a widget in its place. */
export class AuxElements {
  /** Hears of each node that a renderer has inserted. */
  inserted?: (node: Node) => void;

  readonly boxes = new Boxes((work) => this.app.outsideAngular(work));
  readonly gestures = new WidgetGestures(
    new Travel(this.boxes, (element, problem) => this.report(element, problem)),
    (event) => this.isOurs(event),
  );

  readonly adoption = new Adoption({
    isWidgetTag: (tag) => this.isWidgetTag(tag),
    isDefined: (tag) => Boolean(this.app.registry?.get(tag)),
    create: (tag) => this.create(tag),
    take: (element) => this.start(this.manage(element)),
    place: (element) => this.place(element),
    whenHydrated: () => this.app.whenHydrated(),
  });

  private readonly managed = new WeakMap<object, ManagedElement>();
  private readonly componentHosts = new WeakSet<object>();
  private readonly tree: WidgetTree;
  private readonly builder?: WidgetBuilder;
  private readonly missing?: MissingTags;
  /** Elements made in this document run no constructor, whatever their tag. */
  private readonly inert: Document;

  constructor(private readonly app: Surroundings) {
    const { document, registry } = app;
    this.tree = new WidgetTree(document, (node) => this.managed.get(node)?.phase === 'waiting');
    this.inert = registry ? document.implementation.createHTMLDocument('') : document;
    if (!registry) return;
    this.builder = new WidgetBuilder(registry);
    this.missing = new MissingTags(registry, app.whenLoaded, app.report);
  }

  isWidgetTag(tag: string): boolean {
    if (!tag.includes('-')) return false;
    const defined = this.app.registry?.get(tag);
    if (defined) return 'isAuxWidget' in defined.prototype;
    return tag.startsWith('aux-') && tag !== 'aux-options';
  }

  /**
   * Makes an element whose constructor has not run. Run later, it may add attributes and children,
   * which `document.createElement` forbids, and it sees all static attributes at once.
   */
  create(tag: string): Element {
    const element = this.app.document.adoptNode(this.inert.createElement(tag));
    this.manage(element as InternalElement);
    return element;
  }

  isNew(node: object): boolean {
    return this.managed.get(node)?.phase === 'new';
  }

  /** Ends an element's static attributes and builds its widget. Other nodes give nothing. */
  place(node: object): ManagedElement | undefined {
    const managed = this.managed.get(node);
    if (this.adoption.unhydrated.delete(node) && managed?.phase === 'built') this.moved(managed);
    if (managed) this.start(managed);
    return managed?.phase === 'foreign' ? undefined : managed;
  }

  /** Builds both nodes where they are AUX's, and gives the node that the child belongs in. */
  prepareInsertion(parent: Node, child: Node): Node {
    this.prepareRemoval(child);
    this.place(child);
    return (parent && viewportFor(this.place(parent)?.element.auxWidget, child)) ?? parent;
  }

  /** The text to write for a static attribute. */
  staticText(element: Element, name: string, text: string): string {
    return this.app.registry ? text : readableByAux(element.localName, name, text);
  }

  /** Sets or removes a bound attribute of an `aux-options`. */
  share(options: Element, name: string, text: string | null): void {
    this.run(options, () => shareAttribute(options, name, text), `[attr.${name}]`);
  }

  /** Call before a node is removed. */
  prepareRemoval(node: Node): void {
    this.tree.dialogs.recall(node as ChildNode);
  }

  /** The node that stands for `node` among its siblings. */
  placeOf(node: Node): Node {
    return this.tree.dialogs.placeOf(node);
  }

  /** A component's host is no custom element, even if its name starts with `aux-`. */
  markComponentHost(host: Element): void {
    this.adoption.adoptAround(host);
    if (this.app.registry?.get(host.localName)) return;
    this.componentHosts.add(host);
    this.missing?.excuse(host.localName);
    this.managed.get(host)?.finish('foreign');
  }

  isComponentHost(element: Element): boolean {
    return this.componentHosts.has(element);
  }

  /** Reports the element if its tag stays undefined. */
  expectDefinition(element: Element): void {
    const tag = element.localName;
    if (!tag.includes('-') || this.app.registry?.get(tag) || this.isComponentHost(element)) return;
    this.app.outsideAngular(() => this.missing?.watch(tag));
  }

  stop(): void {
    this.missing?.stop();
    this.boxes.stop();
  }

  /** With several applications on a page, each hears of all input. */
  private isOurs(event: Event): boolean {
    const nearest = event.composedPath().find(isManaged);
    return !nearest || this.managed.has(nearest);
  }

  private manage(element: InternalElement): ManagedElement {
    const managed = new ManagedElement(element, (subject, work) =>
      this.run(element, work, subject),
    );
    this.managed.set(element, managed);
    if (!this.app.registry) return managed;
    // On the instance, these stand in for AUX's methods and leave its classes as they are.
    element._auxParentChanged = () => this.moved(managed);
    const report = (problem: string): void => this.report(element, problem);
    element.auxOptions = (widgetClass) => staticOptions(element, widgetClass, report);
    element._auxUpdateAttributes = (shared) => managed.share(shared, report);
    return managed;
  }

  private start(managed: ManagedElement): void {
    if (managed.phase !== 'new') return;
    managed.phase = 'waiting';
    this.build(managed);
  }

  private build(managed: ManagedElement): void {
    const { element } = managed;
    const elementClass = this.app.registry?.get(element.localName);
    if (!elementClass) return this.expectDefinition(element);
    this.run(element, () => {
      try {
        this.builder?.build(element, elementClass as unknown as InternalElementClass);
        const widget = element.auxWidget as InternalWidget;
        moveRoleToHandles(widget);
        keepListUsable(widget);
        fillViewport(widget);
        markColouredMeter(widget);
        mendParts(widget);
        mendRanges(widget);
        passHiddenOn(element, widget);
        if (typeof ngDevMode === 'undefined' || ngDevMode) warnOfUselessStep(widget);
        this.gestures.add(widget);
      } finally {
        managed.finish(element.auxWidget ? 'built' : 'foreign');
      }
      if (element.isConnected) this.update(element);
    });
  }

  private moved(managed: ManagedElement): void {
    const { element, phase } = managed;
    if (phase === 'built') this.run(element, () => this.update(element));
    else if (phase === 'new') this.start(managed);
    // AUX defines its tags one by one, so a parent may be next.
    else this.app.outsideAngular(() => queueMicrotask(() => this.definedLate(managed)));
  }

  private update(element: InternalElement): void {
    if (this.adoption.unhydrated.has(element)) return;
    this.gestures.moved(element);
    this.boxes.update(element, element.auxWidget as InternalWidget);
    this.tree.update(element);
  }

  private definedLate(managed: ManagedElement): void {
    if (managed.phase !== 'waiting') return;
    this.build(managed);
    // Widgets inside it may have settled for a parent further up.
    for (const inner of managed.element.querySelectorAll('*')) {
      const child = widgetOf(inner) && this.managed.get(inner);
      if (child?.phase === 'built') this.moved(child);
    }
  }

  private run(element: Element, work: () => void, subject?: string): void {
    try {
      this.app.outsideAngular(work);
    } catch (cause) {
      this.report(element, cause, subject);
    }
  }

  private report(element: Element, cause: unknown, subject?: string): void {
    const place = (subject ? `${subject} on ` : '') + describeElement(element);
    this.app.report(errorAt(place, cause));
  }
}
