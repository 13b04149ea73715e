import { Renderer2 } from '@angular/core';
import { templateChanged } from '../controls/template-values';
import { interruptTyping } from '../controls/typing';
import { isManaged } from '../widgets/adoption';
import { AuxElements } from '../widgets/aux-elements';
import { releaseParentsOf } from '../widgets/repairs/options-parents';
import { isShared } from '../widgets/repairs/shared-options';

/** Sends what a renderer does to AUX elements through `elements`. Other nodes are untouched. */
export function adaptRenderer(renderer: Renderer2, elements: AuxElements): void {
  const createElement = renderer.createElement.bind(renderer);
  const appendChild = renderer.appendChild.bind(renderer);
  const insertBefore = renderer.insertBefore.bind(renderer);
  const removeChild = renderer.removeChild.bind(renderer);
  const setAttribute = renderer.setAttribute.bind(renderer);
  const removeAttribute = renderer.removeAttribute.bind(renderer);
  const setProperty = renderer.setProperty.bind(renderer);
  const listen = renderer.listen.bind(renderer);

  renderer.createElement = (name: string, namespace?: string | null): Element => {
    if (namespace || !elements.isWidgetTag(name)) return createElement(name, namespace);
    const element = elements.create(name);
    // A stand-in shows which attribute scopes the component's styles.
    const { attributes } = createElement('div') as Element;
    for (const { name, value } of Array.from(attributes)) element.setAttribute(name, value);
    return element;
  };

  renderer.appendChild = (parent: Node, child: Node): void => {
    interruptTyping(child);
    appendChild(elements.prepareInsertion(parent, child), child);
    elements.inserted?.(child);
  };

  renderer.insertBefore = (parent: Node, child: Node, before: Node, isMove?: boolean): void => {
    interruptTyping(child);
    insertBefore(elements.prepareInsertion(parent, child), child, elements.placeOf(before), isMove);
    elements.inserted?.(child);
  };

  renderer.removeChild = (...args): void => {
    interruptTyping(args[1]);
    elements.prepareRemoval(args[1]);
    removeChild(...args);
  };

  renderer.setAttribute = (...args): void => {
    const [element, name, value, namespace] = args as [Element, string, string, string?];
    // Angular passes a namespace, if only an empty one, with bound attributes alone.
    const isStatic = args.length === 3;
    // Each has a name, which is set in hydration too.
    if (name === 'name' && element.localName === 'aux-options') releaseParentsOf(element);
    // Hydration repeats what the server wrote. AUX would read it again, and run it if it is code.
    if (isStatic && isManaged(element) && element.getAttribute(name) === value) return;
    if (isStatic && elements.isNew(element))
      setAttribute(element, name, elements.staticText(element, name, value));
    else if (namespace) setAttribute(...args);
    else if (!isStatic && isShared(element, name)) elements.share(element, name, value);
    else bindAttribute(element, name, value, () => setAttribute(...args));
  };

  renderer.removeAttribute = (element: Element, name: string, namespace?: string | null): void => {
    const plainly = (): void => removeAttribute(element, name, namespace);
    if (namespace) plainly();
    else if (isShared(element, name)) elements.share(element, name, null);
    else bindAttribute(element, name, null, plainly);
  };

  function bindAttribute(
    element: Element,
    name: string,
    text: string | null,
    plainly: () => void,
  ): void {
    const managed = elements.place(element);
    if (managed) managed.setAttribute(name, text, plainly);
    else plainly();
    if (managed) templateChanged(element, name);
  }

  renderer.setProperty = (element: Element, name: string, value: unknown): void => {
    // Names that start with `@` belong to Angular's animations.
    const managed = name.startsWith('@') ? undefined : elements.place(element);
    if (managed) managed.setProperty(name, value, () => setProperty(element, name, value));
    else setProperty(element, name, value);
    templateChanged(element, name);
    if (name === 'innerHTML') elements.adoption.adoptInside(element);
  };

  renderer.listen = (target, event, callback, options): (() => void) => {
    elements.place(target)?.forwardEvent(event);
    return listen(target, event, callback, options);
  };
}
