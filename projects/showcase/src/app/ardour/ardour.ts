import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  signal,
  viewChild,
  viewChildren,
} from '@angular/core';
import { injectValue } from 'ngx-aux/backends';
import { AuxUndo } from 'ngx-aux/mixing';
import { CueList } from '../cues/cue-list';
import { ArdourLink } from './ardour-link';
import { ArdourStrip } from './ardour-strip';
import { ArdourTransport } from './ardour-transport';

@Component({
  selector: 'app-ardour',
  imports: [ArdourStrip, ArdourTransport, CueList],
  // An undo of its own, apart from the console's.
  providers: [ArdourLink, AuxUndo],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: 'ardour.html',
  styleUrl: 'ardour.css',
})
export class ArdourPage {
  protected readonly link = inject(ArdourLink);
  protected readonly hasLink = computed(() => this.link.status() !== 'missing');
  /** The bridge admits only pages from localhost, unless it is told of others. */
  protected readonly originFlag = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname)
    ? ''
    : ` --origin ${location.origin}`;
  protected readonly session = injectValue<string>(() =>
    this.hasLink() ? 'daw:/session_name' : null,
  );

  private readonly count = injectValue<number>(() => (this.hasLink() ? 'daw:/strip/count' : null));
  protected readonly strips = computed(() =>
    Array.from({ length: this.count() ?? 0 }, (_, index) => index + 1),
  );

  private readonly cueList = viewChild(CueList);
  private readonly shown = viewChildren(ArdourStrip);
  /** The bus whose sends are on the faders, or none. */
  protected readonly bus = signal('');
  /** The chosen one stays when it is gone, so that the faders never turn into gains unasked. */
  protected readonly busses = computed(() => {
    const names = this.shown().flatMap((strip) => strip.sends() ?? []);
    return [...new Set([...names, this.bus()])].filter(Boolean).sort();
  });

  /** The master first, so that a track that is added at the end moves none. */
  protected readonly channels = computed(() => {
    const channels = this.shown().map((strip) => strip.channel());
    return [...channels.slice(-1), ...channels.slice(0, -1)];
  });
  /** Cues and safes go by names, so they wait for those. */
  protected readonly isNamed = computed(
    () => !!this.session() && this.shown().every((strip) => strip.isNamed()),
  );
  /** Each session has its own cues. */
  protected readonly storage = computed(
    () => `localStorage:ngx-aux-showcase/ardour/${encodeURIComponent(this.session() ?? '')}/`,
  );
  /** Changes when a strip's number may have come to mean another track. */
  private readonly device = computed(() =>
    JSON.stringify([this.link.url(), this.session(), this.channels().map(({ id }) => id)]),
  );

  constructor() {
    const undo = inject(AuxUndo);
    undo.track(['daw:/strip/', 'daw:/master/']);
    effect((onCleanup) => {
      this.device();
      onCleanup(() => {
        this.cueList()?.halt();
        undo.clear();
      });
    });
  }
}
