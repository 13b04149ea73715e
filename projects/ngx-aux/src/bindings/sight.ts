import { DOCUMENT, Injectable, inject } from '@angular/core';
import {
  Observable,
  combineLatest,
  fromEvent,
  map,
  merge,
  of,
  share,
  startWith,
  switchMap,
} from 'rxjs';
import { Rest } from '../controls/pause';
import { followPauses } from '../widgets/repairs/drawing';
import { AncestryChanges } from './ancestry-changes';
import { Area } from './area';

/** Things are kept current this far outside the view, so that they are right when they enter it. */
const LOOK_AHEAD = '150px';

/** Tells what can be seen, with two observers and two listeners for the whole application. */
@Injectable({ providedIn: 'root' })
export class Sight {
  private readonly document = inject(DOCUMENT);
  private readonly tabChanges = fromEvent(this.document, 'visibilitychange').pipe(share());
  private readonly scrolls = fromEvent(this.document, 'scroll', { capture: true }).pipe(share());
  private readonly nearView = new Area(LOOK_AHEAD);
  // Less than the view, since a box that only touches its edge would count as in it.
  private readonly view = new Area('-1px');

  constructor() {
    inject(AncestryChanges).told.subscribe(followPauses);
  }

  /** How far the element may rest. It is woken for a moment by each scroll that may bring it in. */
  of(element: Element): Observable<Rest> {
    // A scroll is heard before its frame is painted, and an observer only afterwards.
    const undrawn = merge(
      of('undrawn' as const),
      this.scrolls.pipe(switchMap(() => of<Rest[]>('awake', 'undrawn'))),
    );
    const tab = this.tabChanges.pipe(
      startWith(null),
      map(() => this.document.hidden),
    );
    return combineLatest([this.nearView.has(element), this.view.has(element), tab]).pipe(
      switchMap(([isNear, isInView, isHidden]) =>
        isHidden || !isNear ? of<Rest>('paused') : isInView ? of<Rest>('awake') : undrawn,
      ),
    );
  }
}
