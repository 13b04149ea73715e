import { ɵdescribeElement as describeElement } from 'ngx-aux';
import { Report } from '../errors';

const LISTS = ['cubx-core-init', 'cubx-core-connections'];

/**
 * Cubbles builds the compounds, inits and connections that a script adds to the page. Here they
 * would do nothing, so this names them.
 */
export class UnbuiltElements {
  private readonly tags = new Set(LISTS);
  private readonly named = new Set<string>();
  private observer?: MutationObserver;

  /** @param isBuilt Whether an element comes from a template or a manifest. */
  constructor(
    private readonly isBuilt: (element: Element) => boolean,
    private readonly report: Report,
  ) {}

  addCompound(tag: string): void {
    this.tags.add(tag);
  }

  /** Looks into an elementary, and from now on at all that is added to its document or shadow root. */
  watch(elementary: Element): void {
    this.observer ??= new MutationObserver((records) => {
      for (const { addedNodes } of records) addedNodes.forEach((node) => this.inspect(node));
    });
    this.observer.observe(elementary.getRootNode(), { childList: true, subtree: true });
    this.inspect(elementary);
  }

  stop(): void {
    this.observer?.disconnect();
  }

  private inspect(node: Node): void {
    if (!(node instanceof Element)) return;
    for (const element of [node, ...node.querySelectorAll('*')]) {
      const tag = element.localName;
      if (!this.tags.has(tag) || this.named.has(tag) || this.isBuilt(element)) continue;
      this.named.add(tag);
      const remedy = LISTS.includes(tag)
        ? "Call the elementary's setters and listen to its slot events, or wire it in a manifest."
        : 'Make it a member in a manifest, or show it in a template with cubx-webpackage-id.';
      this.report(
        new Error(
          `${describeElement(element)} does nothing, since ngx-aux builds no compounds, inits or connections that a script adds. ${remedy}`,
        ),
      );
    }
  }
}
