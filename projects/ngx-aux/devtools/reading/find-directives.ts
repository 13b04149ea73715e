import { Injector, Type, getDebugNode } from '@angular/core';
import {
  AuxAssignDirective,
  AuxBindDirective,
  AuxConnectDirective,
  AuxInterceptDirective,
  AuxObserveAllDirective,
  AuxObserveDirective,
  AuxParameterDirective,
  AuxSubscribeDirective,
} from 'ngx-aux';

/** The parts that AUX draws with many elements, and that never hold a template's. */
const DRAWINGS = 'div.aux-scale, g.aux-grid, g.aux-circular';

/** Finds the directives that have bindings, in the order of the page, shadow roots included. */
export class DirectiveFinder {
  /** An element's directives never change. */
  private readonly known = new WeakMap<Element, readonly object[]>();

  findIn(parent: ParentNode, found: object[] = []): object[] {
    for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
      // Angular marks each element that has a directive. Asking about any other is slow.
      if ('__ngContext__' in child) found.push(...this.directivesOn(child));
      if (child.shadowRoot) this.findIn(child.shadowRoot, found);
      if (child.firstElementChild && !child.matches(DRAWINGS)) this.findIn(child, found);
    }
    return found;
  }

  private directivesOn(element: Element): readonly object[] {
    let directives = this.known.get(element);
    if (!directives) this.known.set(element, (directives = lookUp(element)));
    return directives;
  }
}

function lookUp(element: Element): object[] {
  const node = getDebugNode(element);
  const injector = node?.injector as Injector;
  const tokens = (node?.providerTokens ?? []) as Type<object>[];
  return tokens.filter(hasBindings).map((token) => injector.get(token));
}

function hasBindings(token: Type<object>): boolean {
  const keyed: unknown[] = [
    AuxAssignDirective,
    AuxBindDirective,
    AuxConnectDirective,
    AuxInterceptDirective,
    AuxObserveAllDirective,
    AuxObserveDirective,
    AuxParameterDirective,
    AuxSubscribeDirective,
  ];
  // The form's accessor is known by its shape, since @angular/forms need not be installed.
  return keyed.includes(token) || 'formOptionOf' in Object(token?.prototype);
}
