import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { injectValue } from 'ngx-aux/backends';
import { AuxElementsModule } from 'ngx-aux/elements';
import { AuxScenes } from 'ngx-aux/mixing';
import { Channel } from '../cues/channel';
import { METER_LOOK } from '../look';

const MARKS = [6, 0, -5, -10, -20, -30, -40, -60];

/** One of Ardour's strips, or its master. */
@Component({
  selector: 'app-ardour-strip',
  imports: [AuxElementsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'strip' },
  templateUrl: 'ardour-strip.html',
  styleUrls: ['../console/strip.css', 'ardour-strip.css'],
})
export class ArdourStrip {
  /** The master has no number. */
  readonly number = input<number>();
  /** Without one there is no backend to bind to. */
  readonly hasLink = input(true);
  /** The bus whose sends are on the faders, if any. */
  readonly bus = input('');

  /** The names of the busses that it sends to, in the order of its sends. */
  readonly sends = injectValue<string[]>(() => this.ofNumbered('sends'));

  private readonly given = injectValue<string>(() => this.address('name'));
  private readonly panner = injectValue<string>(() => this.ofNumbered('pan_type'));
  protected readonly name = computed(() => this.given() ?? (this.number() ? '…' : 'Master'));
  readonly isNamed = computed(() => !this.number() || this.given() !== undefined);
  protected readonly hasPan = computed(() => (this.panner() ?? 'none') !== 'none');
  /** The bus itself keeps its own fader. */
  protected readonly showsSend = computed(() => !!this.bus() && this.bus() !== this.name());
  /** The number of its send to that bus, or 0. */
  protected readonly send = computed(() => (this.sends() ?? []).indexOf(this.bus()) + 1);
  protected readonly marks = { fixed_dots: MARKS, fixed_labels: MARKS };
  // Ardour lets its meters fall by itself, and says nothing of a steady one.
  protected readonly meter = METER_LOOK;

  /** Its number is only a place, so it is known by its name. */
  readonly channel = computed<Channel>(() => {
    const controls = ['gain', 'mute', ...(this.hasPan() ? ['pan_stereo_position'] : [])];
    const addresses = controls.flatMap((name) => this.address(name) ?? []);
    return { id: this.name(), name: this.name(), addresses };
  });
  private readonly scenes = inject(AuxScenes);
  protected readonly isSafe = computed(() => this.scenes.isSafe(this.address('gain') ?? ''));

  protected address(name: string): string | null {
    if (!this.hasLink()) return null;
    return this.number() ? `daw:/strip/${name}/${this.number()}` : `daw:/master/${name}`;
  }

  protected sendAddress(name: string): string | null {
    return this.hasLink() && this.send() ? `${this.address(`send/${name}`)}/${this.send()}` : null;
  }

  private ofNumbered(name: string): string | null {
    return this.number() ? this.address(name) : null;
  }
}
