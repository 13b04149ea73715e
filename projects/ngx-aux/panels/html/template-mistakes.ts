import { ɵsuggest as suggest } from 'ngx-aux';
import { Report } from '../errors';

/** Names what works in Angular's templates alone, and does nothing in an HTML template. */
export function reportAngularSyntax(
  { id, content }: HTMLTemplateElement,
  file: string,
  report: Report,
): void {
  const ofPanels =
    /^(aux-panel|cubx-(core-(init|slot-init|connections?)|dependenc(y|ies|y-excludes?)))$/;
  const ofAngular = /^([[(*]|bind(on)?-|(aux[a-z]+|ngmodel|formcontrolname|cubx-webpackage-id)$)/;
  const names = new Set<string>();
  for (const element of content.querySelectorAll('*')) {
    // A list's entries go without saying.
    const isOutermost = !ofPanels.test(element.parentElement?.localName ?? '');
    if (ofPanels.test(element.localName) && isOutermost) names.add(`<${element.localName}`);
    for (const { name } of element.attributes) if (ofAngular.test(name)) names.add(name);
  }
  for (const name of names) {
    // The parser has put the name in lower case.
    const start = Math.max(file.toLowerCase().indexOf(name, file.indexOf('<template')), 0);
    const line = file.slice(0, start).split(/\r\n?|\n/).length;
    const written = name.startsWith('<') ? `${name}>` : file.slice(start, start + name.length);
    const remedy = /cubx-|aux-panel/.test(name)
      ? 'Write members, inits, connections and dependencies in the manifest.'
      : "Connect the member to a slot in the manifest, and bind that slot on the compound's tag.";
    report(
      `${written} in line ${line} does nothing in the template "${id}", which Angular does not read. ${remedy}`,
    );
  }
}

/** Names a template whose id is nearly its component's, which would go without it. */
export function reportMisspeltId(
  tag: string,
  templates: readonly HTMLTemplateElement[],
  report: Report,
): void {
  if (templates.length !== 1 || templates[0].id === tag) return;
  const hint = suggest(templates[0].id, () => [tag]);
  if (hint) report(`The template "${templates[0].id}" does not have its artifact's id.${hint}`);
}
