import { ChangeDetectionStrategy, Component, computed, inject, input, output } from '@angular/core';
import { injectValue } from 'ngx-aux/backends';
import { AuxElementsModule } from 'ngx-aux/elements';
import { AuxScenes } from 'ngx-aux/mixing';
import { FADER_MARKS, METER_LOOK } from '../look';

/** One strip for every channel, and for the master. Only its prefix differs. */
@Component({
  selector: 'app-strip',
  imports: [AuxElementsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'strip' },
  templateUrl: 'strip.html',
  styleUrl: 'strip.css',
})
export class Strip {
  readonly path = input.required<string>();
  /** The master has no number. */
  readonly channel = input<number>();
  /** What it moves with. */
  readonly tag = input('');
  readonly isSelected = input(false);
  readonly chosen = output();

  private readonly given = injectValue<string>(() =>
    this.channel() ? `${this.path()}name` : null,
  );
  protected readonly name = computed(() => (this.channel() ? (this.given() ?? '…') : 'Master'));
  protected readonly scenes = inject(AuxScenes);
  protected readonly fader = FADER_MARKS;
  protected readonly meter = { ...METER_LOOK, falling: 40 };
}
