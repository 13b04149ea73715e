import {
  ChangeDetectionStrategy,
  Component,
  OnDestroy,
  computed,
  inject,
  input,
  signal,
} from '@angular/core';
import { AuxStore, injectValue } from 'ngx-aux/backends';
import { AuxRecall, AuxScenes, AuxUndo } from 'ngx-aux/mixing';
import { Channel, addressesOf, listed } from './channel';
import { Cue, Cues, scopeFor } from './cue';
import { injectOpenings } from './openings';
import { Safes } from './safes';
import { summaryOf } from './summary';

const NAMES = ['A', 'B', 'C', 'D', 'E', 'F'];

/** Cues, safes and undo, for any mixer. "Recall" jumps to a cue, and "Go" crossfades to the next. */
@Component({
  selector: 'app-cue-list',
  imports: [Safes],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'region', 'aria-label': 'Cues' },
  templateUrl: 'cue-list.html',
  styleUrl: 'cue-list.css',
})
export class CueList implements OnDestroy {
  /** The master is the first. */
  readonly channels = input.required<readonly Channel[]>();
  /** The start of the addresses that keep its cues and safes. */
  readonly storage = input.required<string>();
  /** Cues for the places where none has been saved. */
  readonly given = input<Cues>({});
  readonly disabled = input(false);

  protected readonly names = NAMES;
  protected readonly undo = inject(AuxUndo);
  private readonly scenes = inject(AuxScenes);
  private readonly store = inject(AuxStore);

  private readonly saved = injectValue<Cues>(() => `${this.storage()}cues`);
  protected readonly cues = computed<Cues>(() => ({ ...this.given(), ...this.saved() }));
  /** Where in the list to look for the next cue. */
  protected readonly place = signal(0);
  protected readonly next = computed(
    () => NAMES.slice(this.place()).find((name) => this.cues()[name]) ?? '',
  );
  protected readonly openings = injectOpenings(
    computed(() => this.cues()[this.next()]),
    this.channels,
  );

  protected readonly running = signal<AuxRecall | undefined>(undefined);
  /** A recall meanwhile would bring the cue that is being replaced. */
  protected readonly isSaving = signal(false);
  protected readonly news = signal('Recall jumps to a saved cue, and Go crossfades to the next.');

  ngOnDestroy(): void {
    this.halt();
  }

  /** Call it before the channels' addresses come to lead elsewhere. */
  halt(): void {
    this.running()?.cancel();
  }

  async recall(name: string, cue: Cue, over = 0): Promise<void> {
    const recall = this.scenes.recall(cue.scene, { over, scope: scopeFor(cue, this.channels()) });
    this.running.set(recall);
    this.news.set(`Recalling ${name}…`);
    const result = await recall.ended;
    if (this.running() !== recall) return;
    this.running.set(undefined);
    this.news.set(summaryOf(name, result, this.channels()));
  }

  protected go(name: string, over = 0): Promise<void> {
    this.place.set(NAMES.indexOf(name) + 1);
    return this.recall(name, this.cues()[name]!, over);
  }

  protected async save(name: string): Promise<void> {
    const [channels, address] = [this.channels(), `${this.storage()}cues`];
    this.isSaving.set(true);
    const scene = await this.scenes
      .capture(addressesOf(channels))
      .finally(() => this.isSaving.set(false));
    const unknown = listed('No answer from', Object.keys(scene.missing ?? {}), channels);
    // Part of a mix must not replace a whole one.
    if (unknown) return this.news.set(`${name} is not saved. ${unknown}`);
    const cue: Cue = { scene, channels: channels.map(({ id }) => id) };
    await this.store.set(address, { ...this.store.get<Cues>(address), [name]: cue });
    this.news.set(`Saved ${name}.`);
  }

  protected async step(way: 'undo' | 'redo'): Promise<void> {
    this.news.set('');
    const { spared } = await this.undo[way]();
    if (spared.length === 0) return;
    const label = 'Changed or held since, so left alone';
    this.news.set(listed(label, spared, this.channels()) || `${label}: ${spared.join(', ')}.`);
  }
}
