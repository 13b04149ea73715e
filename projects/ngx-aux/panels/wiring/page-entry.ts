import { ɵAuxPage as AuxPage } from 'ngx-aux';
import { Report } from '../errors';

/** Where a tag of the page stands. */
export interface PageEntry {
  readonly tag: Element;
  /** The element that it speaks of. */
  readonly owner: Element;
  readonly aux: AuxPage;
  /** Names the tag in what it reports. */
  readonly report: Report;
}

/** Sorts entries as their tags stand in the document. */
export function inDocumentOrder(a: PageEntry, b: PageEntry): number {
  // A widget may have thrown its tags out, but they are still in order among themselves.
  const [first, second] = [a, b].map(({ tag, owner }) =>
    a.owner === b.owner || owner.contains(tag) ? tag : owner,
  );
  return first.compareDocumentPosition(second) & first.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
