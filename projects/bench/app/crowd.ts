import {
  CUSTOM_ELEMENTS_SCHEMA,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  signal,
} from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import { AuxStore } from 'ngx-aux/backends';
import { oscBackend, x32 } from 'ngx-aux/osc';
import { Subscription, firstValueFrom, from } from 'rxjs';

/** A mute button and a fader on a desk, and other work for the same link. Times are by `Date.now()`. */
@Component({
  selector: 'app-crowd',
  imports: [AuxDirectivesModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <input type="checkbox" [auxConnect]="{ checked: 'desk:/ch/01/mix/on' }" (click)="notePress()" />
    <aux-fader min="0" max="1" style="height: 300px" [auxConnect]="{ value: fader() }" />
    <div style="position: absolute; top: 2000px">
      @for (address of unseen(); track address) {
        <meter [auxConnect]="{ value: { to: address, readonly: true } }"></meter>
      }
    </div>
  `,
})
export class Crowd {
  pressedAt = 0;

  protected readonly fader = signal<string | null>(null);
  protected readonly unseen = signal<string[]>([]);

  private readonly store = inject(AuxStore);
  private readonly host: Element = inject(ElementRef).nativeElement;
  private reads = new Subscription();

  /** Each turn has a session of its own, so that nothing of the last one is left. */
  async connect(url: string): Promise<void> {
    this.reads.unsubscribe();
    this.reads = new Subscription();
    this.fader.set(null);
    this.unseen.set([]);
    await new Promise((resolve) => setTimeout(resolve, 200));
    this.store.registerBackend('desk', oscBackend({ url, device: x32() }));
    await this.store.waitForBackend('desk');
    await this.read('desk:/ch/02/mix/fader');
  }

  load(kind: 'nothing' | 'writes' | 'reads' | 'controls'): void {
    const addresses = Array.from({ length: 2000 }, (_, index) => `desk:/crowd/${index}/level`);
    if (kind === 'controls') this.unseen.set(addresses);
    for (const address of addresses) {
      // Those that are left over fail when the turn ends.
      if (kind === 'writes') this.store.set(address, 0.5).catch(() => undefined);
      if (kind === 'reads') this.reads.add(this.store.getBackendValue(address).subscribe(() => 0));
    }
  }

  /** How long the fader takes to show its value, in ms. */
  async bind(address: string): Promise<number> {
    const { auxWidget } = this.host.querySelector('aux-fader')!;
    const start = Date.now();
    this.fader.set(address);
    await new Promise<void>((shown) =>
      auxWidget.on('set_value', (it: number) => void (it > 0 && shown())),
    );
    return Date.now() - start;
  }

  /** The same for code, in ms. */
  async read(address: string): Promise<number> {
    const start = Date.now();
    await firstValueFrom(from(this.store.getBackendValue(address)));
    return Date.now() - start;
  }

  write(address: string): void {
    this.notePress();
    this.store.set(address, 1).catch(() => undefined);
  }

  protected notePress(): void {
    this.pressedAt = Date.now();
  }
}
