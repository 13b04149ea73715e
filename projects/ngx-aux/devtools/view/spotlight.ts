import { Directive, ElementRef, Input, NgZone, OnChanges, OnDestroy, inject } from '@angular/core';
import { widgetOf } from '../reading/widget-of';

/** What the user sees of a tag. A band of an equalizer is drawn elsewhere than its tag stands. */
export function drawnPartOf(element: Element): Element {
  return widgetOf(element)?.element ?? element;
}

/** Keeps its own box over another element, which it does not touch. */
@Directive({ selector: '[auxInspectorSpotlight]' })
export class Spotlight implements OnChanges, OnDestroy {
  @Input({ required: true }) auxInspectorSpotlight!: Element;

  private readonly box: HTMLElement = inject(ElementRef).nativeElement;
  private readonly zone = inject(NgZone);
  private frame?: number;

  ngOnChanges(): void {
    this.ngOnDestroy();
    this.zone.runOutsideAngular(this.follow);
  }

  ngOnDestroy(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
  }

  private readonly follow = (): void => {
    const { left, top, width, height } = drawnPartOf(
      this.auxInspectorSpotlight,
    ).getBoundingClientRect();
    this.box.hidden = width + height === 0;
    Object.assign(this.box.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
    this.frame = requestAnimationFrame(this.follow);
  };
}
