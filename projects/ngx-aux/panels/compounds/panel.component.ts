import { ChangeDetectionStrategy, Component, Signal, inject, input } from '@angular/core';
import { AuxPanelStatus, Panel } from './panel';

/**
 * Shows a compound that is chosen at run time, from the store or from a manifest in hand. Content
 * with `slot="loading"` is shown while it loads, and with `slot="error"` in place of the message.
 */
@Component({
  selector: 'aux-panel',
  providers: [Panel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.aria-busy]': 'status() === "loading"' },
  template: `
    @if (status() === 'loading') {
      <ng-content select="[slot=loading]" />
    } @else if (error(); as error) {
      <ng-content select="[slot=error]">
        <p role="alert">{{ error.message }}</p>
      </ng-content>
    }
    <ng-content />
  `,
})
export class AuxPanelComponent {
  private readonly panel = inject(Panel);

  /** The webpackage in the store, such as `org.example.mixer@1.0`. */
  readonly webpackageId = input<string | null>();
  /** A manifest, as text or as an object, to use in place of one from the store. */
  readonly manifest = input<string | object | null>();
  /** The compound to show. By default, the first that is no member of another. */
  readonly artifactId = input<string | null>();

  /** How far the panel has come. */
  readonly status: Signal<AuxPanelStatus> = this.panel.status.asReadonly();
  /** Why the panel cannot be shown, while its status is `error`. */
  readonly error: Signal<Error | undefined> = this.panel.error.asReadonly();

  constructor() {
    this.panel.follow(() => ({
      webpackageId: this.webpackageId(),
      artifactId: this.artifactId(),
      manifest: this.manifest(),
    }));
  }
}
