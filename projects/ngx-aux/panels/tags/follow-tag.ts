import { ElementRef, ErrorHandler, afterRenderEffect, inject, untracked } from '@angular/core';
import {
  ɵAuxPage as AuxPage,
  ɵdescribeElement as describeElement,
  ɵerrorAt as errorAt,
} from 'ngx-aux';
import { Report, attempt } from '../errors';
import { PageEntry } from '../wiring/page-entry';
import { CubxListDirective } from './list.directive';

/**
 * Keeps what a tag says in force for as long as it says so. Call it in an injection context.
 * @param name What errors call the tag.
 * @param add Reads the tag, puts that in force, and gives the function that ends it.
 */
export function followTag(
  listTag: string,
  name: () => string,
  add: (entry: PageEntry) => () => void,
): void {
  const tag: Element = inject(ElementRef).nativeElement;
  const list = inject(CubxListDirective, { optional: true });
  const errorHandler = inject(ErrorHandler);
  const aux = new AuxPage();
  aux.install();

  afterRenderEffect((onCleanup) => {
    const owner = list?.owner;
    const place = owner ? `${name()} of ${describeElement(owner)}` : name();
    const report: Report = (cause) =>
      untracked(() => errorHandler.handleError(errorAt(place, cause)));
    if (!owner) return report(`Put it in a <${listTag}>, inside the element that it is for.`);
    if (tag.getAttribute('type') === 'internal') {
      return report('Only a manifest makes internal ones, so it is skipped. Remove its "type".');
    }
    attempt(report, () => onCleanup(add({ tag, owner, aux, report })));
  });
}
