import { Directive, OnChanges, booleanAttribute, inject, input } from '@angular/core';
import {
  Subscription,
  combineLatest,
  distinctUntilChanged,
  map,
  of,
  startWith,
  switchMap,
  timer,
} from 'rxjs';
import { AncestryChanges } from '../bindings/ancestry-changes';
import { DirectiveHost } from '../bindings/directive-host';
import { Sight } from '../bindings/sight';
import { Rest, markRest } from '../controls/pause';
import { touchesOf } from '../controls/touches';

/** A rest waits this long, in ms: new widgets find their size, and a passing scroll costs nothing. */
const DELAY = 200;

/** While its element is out of sight, nothing inside it is set, drawn, or fetched from a backend. */
@Directive({ selector: '[auxPauseOffscreen]' })
export class AuxPauseOffscreenDirective implements OnChanges {
  /** Bind it to false to switch the pausing off. */
  readonly auxPauseOffscreen = input(true, { transform: booleanAttribute });

  private readonly host = new DirectiveHost('auxPauseOffscreen');
  private readonly element = this.host.element as HTMLElement;
  private readonly ancestry = inject(AncestryChanges);
  private readonly sight = inject(Sight);
  private following?: Subscription;

  ngOnChanges(): void {
    const { host } = this;
    if (!host.rendering.isBrowser) return;
    host.guard(() => {
      this.following?.unsubscribe();
      if (this.auxPauseOffscreen()) host.lifetime.add((this.following = this.follow()));
      else this.rest('awake');
    });
  }

  private follow(): Subscription {
    const { host, element } = this;
    const rests = combineLatest([this.sight.of(element), touchesOf(element)]).pipe(
      map(([rest, isHeld]): Rest => (isHeld ? 'awake' : rest)),
      distinctUntilChanged(),
      switchMap((rest) => {
        const later = timer(DELAY).pipe(map(() => rest));
        // What comes near is drawn once, so that its picture is never older than its approach.
        const isWaking = rest === 'undrawn' && element.hasAttribute('data-aux-paused');
        return rest === 'awake'
          ? of(rest)
          : isWaking
            ? later.pipe(startWith<Rest>('awake'))
            : later;
      }),
    );
    // This has the browser remember the size that the element keeps while it is skipped.
    element.style.containIntrinsicSize ||= 'auto none';
    return rests.subscribe(host.guarded((rest) => this.rest(rest)));
  }

  private rest(rest: Rest): void {
    const { element } = this;
    const paused = rest === 'paused';
    if (paused && getComputedStyle(element).display === 'contents') {
      throw new Error(
        'With "display: contents" it has no box to be seen. Give it another display.',
      );
    }
    if (!markRest(element, rest)) return;
    // Not `hidden`, which would take the controls out of the tab order.
    element.style.contentVisibility = paused ? 'auto' : '';
    element.toggleAttribute('data-aux-paused', paused);
    this.ancestry.below(element);
  }
}
