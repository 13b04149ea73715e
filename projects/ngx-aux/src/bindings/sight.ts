import { DOCUMENT, Injectable, inject } from '@angular/core';
import { Observable, combineLatest, fromEvent, map, share, startWith } from 'rxjs';
import { followPauses } from '../widgets/repairs/drawing';
import { AncestryChanges } from './ancestry-changes';

/** Things count as seen this far outside the view, so that they are current when they enter it. */
const MARGIN = '150px';

/** Tells what can be seen, with one observer and one listener for the whole application. */
@Injectable({ providedIn: 'root' })
export class Sight {
  private readonly document = inject(DOCUMENT);
  private readonly tabChanges = fromEvent(this.document, 'visibilitychange').pipe(share());
  private readonly listeners = new Map<Element, (isInView: boolean) => void>();
  private observer?: IntersectionObserver;

  constructor() {
    inject(AncestryChanges).told.subscribe(followPauses);
  }

  /** Whether the element is in or near the view, in a tab that is shown. */
  of(element: Element): Observable<boolean> {
    return combineLatest([this.inView(element), this.tabChanges.pipe(startWith(null))]).pipe(
      map(([isInView]) => isInView && !this.document.hidden),
    );
  }

  private inView(element: Element): Observable<boolean> {
    return new Observable((subscriber) => {
      subscriber.next(true);
      // jsdom has no view.
      if (typeof IntersectionObserver === 'undefined') return undefined;
      const observer = (this.observer ??= this.createObserver());
      this.listeners.set(element, (isInView) => subscriber.next(isInView));
      observer.observe(element);
      return () => {
        this.listeners.delete(element);
        observer.unobserve(element);
      };
    });
  }

  private createObserver(): IntersectionObserver {
    const tell = (entries: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of entries)
        this.listeners.get(target)?.(isIntersecting);
    };
    // The second margin is for scrolling containers inside the page.
    const margins = { rootMargin: MARGIN, scrollMargin: MARGIN };
    return new IntersectionObserver(tell, margins);
  }
}
