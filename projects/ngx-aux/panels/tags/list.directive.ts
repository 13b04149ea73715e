import { Directive, ElementRef, inject } from '@angular/core';
import { PageWiring } from '../wiring/page-wiring';

/** The tags that group the others. They take no space on the page. */
@Directive({
  selector: 'cubx-core-init, cubx-core-connections, cubx-dependencies, cubx-dependency-excludes',
  host: { '[style.display]': '"none"' },
})
export class CubxListDirective {
  private readonly element: Element = inject(ElementRef).nativeElement;
  // Read early, since a widget that shows only text throws its children out when it draws.
  private readonly firstParent = this.element.parentElement;

  constructor() {
    inject(PageWiring).addList(this.element);
  }

  /** @internal The element that the tags in this list speak of. */
  get owner(): Element | null {
    return this.firstParent ?? this.element.parentElement;
  }
}
