import {
  ChangeDetectionStrategy,
  Component,
  ErrorHandler,
  computed,
  inject,
  signal,
} from '@angular/core';
import { AuxStore } from 'ngx-aux/backends';
import { AuxPanelsModule, parseManifest } from 'ngx-aux/panels';
import { Problems } from './problems';
import { STRIP_MANIFEST } from './strip-manifest';

/** Four channels of the mixer, built from a manifest that the user edits. */
@Component({
  selector: 'app-panels',
  imports: [AuxPanelsModule],
  providers: [Problems, { provide: ErrorHandler, useExisting: Problems }],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: 'panels.html',
  styleUrl: 'panels.css',
})
export class PanelsPage {
  private readonly store = inject(AuxStore);
  private readonly reported = inject(Problems).messages;
  private readonly unreadable = signal<string | undefined>(undefined);

  protected readonly original = STRIP_MANIFEST;
  protected readonly text = signal(STRIP_MANIFEST);
  /** The last text that could be read, so that the strips stay while the user types. */
  protected readonly manifest = signal(STRIP_MANIFEST);
  protected readonly problems = computed(() => {
    const unreadable = this.unreadable();
    return unreadable ? [unreadable] : this.reported();
  });
  protected readonly channels = [1, 2, 3, 4].map((channel) => {
    const prefix = `mixer:ch/${channel}/`;
    return { prefix, level: this.store.getBackendValue(`${prefix}level`) };
  });

  protected edit(text: string): void {
    this.text.set(text);
    try {
      parseManifest(text);
    } catch (error) {
      return this.unreadable.set((error as Error).message);
    }
    this.unreadable.set(undefined);
    if (text !== this.manifest()) this.reported.set([]);
    this.manifest.set(text);
  }
}
