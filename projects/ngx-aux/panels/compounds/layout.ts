import { Renderer2 } from '@angular/core';
import { ɵsuggest as suggest } from 'ngx-aux';
import { Blueprint } from './blueprint';
import { setRuntimeId } from './runtime-id';

const MEMBER = 'member-id-ref';

/**
 * Fills a compound's element from its template, and appends the members that this does not place.
 * It goes through the renderer node by node, because that is what makes AUX elements work.
 */
export class Layout {
  readonly members = new Map<string, Element>();

  private readonly nodes: Node[] = [];

  constructor(
    private readonly host: Element,
    private readonly compound: NonNullable<Blueprint['compound']>,
    private readonly renderer: Renderer2,
  ) {}

  render(): void {
    const { template, members } = this.compound;
    for (const node of template?.content.childNodes ?? []) this.copy(node, this.host);
    for (const memberId of members.keys()) {
      if (this.members.has(memberId)) continue;
      const member = this.createMember(memberId);
      this.renderer.setAttribute(member, MEMBER, memberId);
      this.append(this.host, member);
    }
  }

  remove(): void {
    for (const node of this.nodes) this.renderer.removeChild(this.host, node);
  }

  private copy(node: Node, parent: Element): void {
    if (!isElement(node) || node.matches('template, script')) {
      return this.append(parent, this.host.ownerDocument.importNode(node, true));
    }
    const element = this.createLike(node);
    for (const { name, value, namespaceURI } of node.attributes) {
      // Angular's syntax means nothing here, and some browsers refuse such names.
      if (/^[[(*#]/.test(name)) continue;
      if (namespaceURI) element.setAttributeNS(namespaceURI, name, value);
      else this.renderer.setAttribute(element, name, value);
    }
    this.append(parent, element);
    for (const child of node.childNodes) this.copy(child, element);
  }

  private createLike(model: Element): Element {
    const memberId = model.getAttribute(MEMBER);
    if (memberId !== null) return this.createMember(memberId);
    const isHtml = model.namespaceURI === 'http://www.w3.org/1999/xhtml';
    return this.renderer.createElement(model.localName, isHtml ? null : model.namespaceURI);
  }

  private createMember(memberId: string): Element {
    const { members, artifact } = this.compound;
    const blueprint = members.get(memberId);
    const placing = `The template of "${artifact.artifactId}" places the member "${memberId}"`;
    if (this.members.has(memberId)) throw new Error(`${placing} twice. Remove one of them.`);
    if (!blueprint) {
      throw new Error(`${placing}, but there is none.${suggest(memberId, () => members.keys())}`);
    }
    const element: Element = this.renderer.createElement(blueprint.tag);
    setRuntimeId(element, this.host, `${blueprint.componentId}.${memberId}`);
    this.members.set(memberId, element);
    return element;
  }

  private append(parent: Element, node: Node): void {
    if (parent === this.host) this.nodes.push(node);
    this.renderer.appendChild(parent, node);
  }
}

function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE;
}
