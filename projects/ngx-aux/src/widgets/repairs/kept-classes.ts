/**
 * Replaces the whole class list, but for the classes that AUX put there.
 * @param bound What the last call returned: the classes that came from the template.
 */
export function replaceClasses(element: Element, classes: string, bound: string[]): string[] {
  const kept = [...element.classList].filter(
    (name) => name.startsWith('aux-') && !bound.includes(name),
  );
  const added = classes.split(/\s+/).filter((name) => name && !kept.includes(name));
  element.setAttribute('class', [...added, ...kept].join(' '));
  return added;
}
