import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  computed,
  inject,
  signal,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { AuxStore } from 'ngx-aux/backends';
import { AuxElementsModule } from 'ngx-aux/elements';
import { animationFrames, bufferTime, filter, map } from 'rxjs';
import { METER } from '../look';
import { READINGS_PER_FRAME, RackBackend } from './rack-backend';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

@Component({
  selector: 'app-rack',
  imports: [AuxElementsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'page' },
  templateUrl: 'rack.html',
  styleUrl: 'rack.css',
})
export class RackPage {
  protected readonly banks = range(16).map((bank) =>
    range(16).map((index) => bank * 16 + index + 1),
  );
  protected readonly meter = METER;
  protected readonly readings = READINGS_PER_FRAME;
  protected readonly batches = signal(true);
  protected readonly pauses = signal(true);
  protected readonly perFrame = computed(() => this.batches() && Math.max);

  private readonly device = new RackBackend();
  protected readonly load = toSignal(
    animationFrames().pipe(
      bufferTime(1000),
      filter((frames) => frames.length > 1),
      map((frames) => ({
        frameTime: (frames[frames.length - 1].elapsed - frames[0].elapsed) / (frames.length - 1),
        subscribed: this.device.meters.size,
      })),
    ),
  );

  constructor() {
    const store = inject(AuxStore);
    store.registerBackend('rack', this.device);
    inject(DestroyRef).onDestroy(() => store.unregisterBackend('rack'));
  }
}
