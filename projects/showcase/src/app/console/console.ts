import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { AuxStore, injectValue } from 'ngx-aux/backends';
import { CHANNELS } from '../mix';
import { Compressor } from './compressor';
import { Equalizer } from './equalizer';
import { Scenes } from './scenes';
import { Strip } from './strip';
import { Undo } from './undo';

const SELECTED = 'localStorage:ngx-aux-showcase/selected';
/** How many channels a phone shows at once. */
const BANK_SIZE = 4;

@Component({
  selector: 'app-console',
  imports: [AuxDirectivesModule, Compressor, Equalizer, Scenes, Strip],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: 'console.html',
  styleUrl: 'console.css',
})
export class ConsolePage {
  protected readonly channels = CHANNELS;
  protected readonly bankSize = BANK_SIZE;
  protected readonly banks = CHANNELS.filter((channel) => channel % BANK_SIZE === 1);
  protected readonly undo = inject(Undo);
  protected readonly selected = injectValue<number>(SELECTED, { first: 1 });
  protected readonly selectedPrefix = computed(() => `mixer:ch/${this.selected()}/`);
  protected readonly selectedName = injectValue<string>(() => `${this.selectedPrefix()}name`);
  private readonly store = inject(AuxStore);

  protected select(channel: number): Promise<unknown> {
    return this.store.set(SELECTED, channel);
  }

  protected scrollTo(channel: number, strips: HTMLElement): void {
    const { left } = strips.children[channel - 1].getBoundingClientRect();
    strips.scrollBy(left - strips.getBoundingClientRect().left, 0);
  }
}
