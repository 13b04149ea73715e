import { Directive, Signal, inject, input } from '@angular/core';
import { AuxPanelStatus, Panel } from '../compounds/panel';

/** Makes an element the component that its tag names in a webpackage of the store. */
@Directive({
  selector: '[cubx-webpackage-id]',
  exportAs: 'auxPanel',
  providers: [Panel],
  host: { '[attr.aria-busy]': 'status() === "loading"' },
})
export class CubxWebpackageDirective {
  private readonly panel = inject(Panel);

  /** The webpackage, such as `org.example.mixer@1.0`. */
  readonly webpackageId = input.required<string | null | undefined>({
    alias: 'cubx-webpackage-id',
  });

  /** How far the component has come. */
  readonly status: Signal<AuxPanelStatus> = this.panel.status.asReadonly();
  /** Why the component cannot be shown, while its status is `error`. */
  readonly error: Signal<Error | undefined> = this.panel.error.asReadonly();

  constructor() {
    const artifactId = this.panel.element.localName;
    this.panel.follow(() => ({ webpackageId: this.webpackageId(), artifactId }));
  }
}
