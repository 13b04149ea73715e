import { ɵAuxPage as AuxPage, ɵdescribeElement as describeElement } from 'ngx-aux';
import { Report, reportAt } from '../errors';
import { PageEntry } from './page-entry';
import { Part, elementPart } from './part';

/** The parts of the page that no manifest describes: widgets and other elements of a template. */
export class PlainParts {
  private readonly parts = new WeakMap<Element, Part | undefined>();
  private readonly awaitedTags = new Set<string>();

  /** @param defined Hears when an element that was asked for too early has been defined. */
  constructor(
    private readonly aux: AuxPage,
    private readonly defined: () => void,
  ) {}

  of(element: Element, { aux, report }: PageEntry): Part | undefined {
    if (this.parts.has(element)) return this.parts.get(element);
    const tag = element.localName;
    if (!tag.includes('-') || customElements.get(tag)) {
      this.parts.set(element, elementPart(element, aux, this.reportFor(element)));
    } else if (aux.isComponentHost(element)) {
      this.parts.set(element, undefined);
      report(
        `${describeElement(element)} is an Angular component, and has no slots. Use an element inside it.`,
      );
    } else if (!this.awaitedTags.has(tag)) {
      this.awaitedTags.add(tag);
      aux.expectDefinition(element);
      void customElements.whenDefined(tag).then(this.defined);
    }
    return this.parts.get(element);
  }

  /** Not the report of the tag that has asked, which the element may outlive. */
  private reportFor(element: Element): Report {
    return reportAt(describeElement(element), (error) => this.aux.report(error));
  }
}
