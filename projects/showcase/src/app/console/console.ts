import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  computed,
  effect,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { AuxDirectivesModule, AuxParameters } from 'ngx-aux';
import { AuxStore, injectValue } from 'ngx-aux/backends';
import { AuxUndo } from 'ngx-aux/mixing';
import { CueList } from '../cues/cue-list';
import { Hardware } from '../hardware/hardware';
import { Link } from '../link/link';
import { CHANNELS, GROUP } from '../mix';
import { injectChannels } from './channels';
import { Compressor } from './compressor';
import { Equalizer } from './equalizer';
import { Ganging } from './ganging';
import { GroupStrip } from './group-strip';
import { DEFAULT_CUE, injectEarlierCues } from './mix-cues';
import { Strip } from './strip';

const SELECTED = 'localStorage:ngx-aux-showcase/selected';
const LOCKED = 'sessionStorage:ngx-aux-showcase/locked';
/** How many channels a phone shows at once. */
const BANK_SIZE = 4;

@Component({
  selector: 'app-console',
  imports: [AuxDirectivesModule, Compressor, CueList, Equalizer, GroupStrip, Hardware, Strip],
  providers: [Ganging],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: 'console.html',
  styleUrl: 'console.css',
})
export class ConsolePage {
  protected readonly channels = CHANNELS;
  protected readonly bankSize = BANK_SIZE;
  protected readonly banks = CHANNELS.filter((channel) => channel % BANK_SIZE === 1);
  protected readonly lastOfGroup = Math.max(...GROUP);
  protected readonly link = inject(Link);
  protected readonly ganging = inject(Ganging);
  protected readonly cueChannels = injectChannels();
  protected readonly earlierCues = injectEarlierCues();
  protected readonly defaultCue = DEFAULT_CUE;
  protected readonly isLocked = injectValue<boolean>(LOCKED, { first: false });
  protected readonly selected = injectValue<number>(SELECTED, { first: 1 });
  protected readonly selectedPrefix = computed(() => `mixer:ch/${this.selected()}/`);
  protected readonly selectedName = injectValue<string>(() => `${this.selectedPrefix()}name`);
  protected readonly selectedAddress = SELECTED;
  protected readonly usesMidi = signal(false);
  private readonly cueList = viewChild(CueList);
  private readonly store = inject(AuxStore);

  constructor() {
    inject(DestroyRef).onDestroy(inject(AuxUndo).track('mixer:'));
    this.link.switching.pipe(takeUntilDestroyed()).subscribe(() => this.cueList()?.halt());
    const parameters = inject(AuxParameters);
    effect((onCleanup) => {
      if (!this.isLocked()) return;
      onCleanup(parameters.lock('mixer:'));
      onCleanup(this.ganging.master.lock());
    });
  }

  protected toggleLock(): Promise<unknown> {
    return this.store.set(LOCKED, !this.isLocked());
  }

  protected toggleMidi(): Promise<unknown> {
    this.usesMidi.update((usesMidi) => !usesMidi);
    // A unit's lamp cannot know of a default that was never stored.
    return this.select(this.selected() ?? 1);
  }

  protected select(channel: number): Promise<unknown> {
    return this.store.set(SELECTED, channel);
  }

  protected scrollTo(channel: number, strips: HTMLElement): void {
    const { left } = strips.querySelectorAll('app-strip')[channel - 1].getBoundingClientRect();
    strips.scrollBy(left - strips.getBoundingClientRect().left, 0);
  }
}
