import { Directive, OnChanges, booleanAttribute, inject, input } from '@angular/core';
import { Subscription, combineLatest, distinctUntilChanged, map, of, switchMap, timer } from 'rxjs';
import { AncestryChanges } from '../bindings/ancestry-changes';
import { DirectiveHost } from '../bindings/directive-host';
import { Sight } from '../bindings/sight';
import { markPaused } from '../controls/pause';
import { touchesOf } from '../controls/touches';

/** A pause waits this long, in ms: new widgets find their size, and a passing scroll costs nothing. */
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
      else this.pause(false);
    });
  }

  private follow(): Subscription {
    const { host, element } = this;
    const pauses = combineLatest([this.sight.of(element), touchesOf(element)]).pipe(
      map(([isSeen, isHeld]) => isSeen || Boolean(isHeld)),
      distinctUntilChanged(),
      switchMap((isNeeded) => (isNeeded ? of(false) : timer(DELAY).pipe(map(() => true)))),
      distinctUntilChanged(),
    );
    // This has the browser remember the size that the element keeps while it is skipped.
    element.style.containIntrinsicSize ||= 'auto none';
    return pauses.subscribe(host.guarded((paused) => this.pause(paused)));
  }

  private pause(paused: boolean): void {
    const { element } = this;
    if (paused && getComputedStyle(element).display === 'contents') {
      throw new Error(
        'With "display: contents" it has no box to be seen. Give it another display.',
      );
    }
    if (!markPaused(element, paused)) return;
    // Not `hidden`, which would take the controls out of the tab order.
    element.style.contentVisibility = paused ? 'auto' : '';
    element.toggleAttribute('data-aux-paused', paused);
    this.ancestry.below(element);
  }
}
