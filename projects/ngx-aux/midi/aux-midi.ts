import { Injectable, OnDestroy, Signal, computed } from '@angular/core';
import { AuxSendOptions } from 'ngx-aux';
import { AuxMidiBindOptions, AuxMidiBinding, AuxMidiTarget } from './bindings/binding-types';
import { Bindings } from './bindings/bindings';
import { AuxMidiControl } from './bindings/control';
import { AuxMidiLearning, Learning } from './learning/learning';
import { AuxMidiLearnOptions } from './learning/lesson';
import { AuxMackie, AuxMackieOptions, AuxMackieStrip } from './mackie/mackie-types';
import { Surface } from './mackie/surface';
import { AuxMidiMap, createMap } from './mappings/midi-map';
import { AuxMidiEnableOptions, Connection } from './ports/connection';
import { AuxMidiStatus } from './ports/access';
import { AuxMidiPort } from './ports/port';
import { Ports } from './ports/ports';
import { Surroundings } from './shared/surroundings';

/** Makes hands of a MIDI controller's faders, knobs and buttons. Bindings may be made before it is enabled. */
@Injectable({ providedIn: 'root' })
export class AuxMidi implements OnDestroy {
  private readonly surroundings = new Surroundings();
  private readonly ports = new Ports(this.surroundings);
  private readonly connection = new Connection(this.ports, this.surroundings);
  private readonly made = new Bindings(this.ports, this.surroundings);
  private readonly lessons = new Learning(this.ports);
  private readonly surfaces = new Set<AuxMackie>();

  /** How MIDI stands. */
  readonly status: Signal<AuxMidiStatus> = computed(() => this.connection.standing().status);
  /** What the user can do about the status, in English. It is empty when all is well. */
  readonly advice: Signal<string> = computed(() => this.connection.standing().advice);
  /** The ports that are plugged in. */
  readonly inputs: Signal<readonly AuxMidiPort[]> = computed(() => this.ports.listed().inputs);
  /** Needed only for a control's `output`. */
  readonly outputs: Signal<readonly AuxMidiPort[]> = computed(() => this.ports.listed().outputs);
  /** All of them, also those of maps and Mackie units. */
  readonly bindings: Signal<readonly AuxMidiBinding[]> = this.made.all.asReadonly();
  /** What `learn` waits for, while it does. */
  readonly learning: Signal<AuxMidiLearning | undefined> = this.lessons.step.asReadonly();

  /** Asks for Web MIDI, and resolves with how that went. It does not reject for a refusal. */
  enable(options: AuxMidiEnableOptions = {}): Promise<AuxMidiStatus> {
    return this.surroundings.outside(() => this.connection.enable(options));
  }

  /** Releases all hands and leaves the ports to other programs. Bindings stay, for the next `enable`. */
  disable(): void {
    this.stopLearning();
    this.surroundings.outside(() => this.connection.disable());
  }

  /** Has a control move a target. With no `port`, that is the control on any port. */
  bind(
    control: AuxMidiControl,
    target: AuxMidiTarget,
    options: AuxMidiBindOptions = {},
  ): AuxMidiBinding {
    return this.surroundings.outside(() => this.made.bind(control, target, options));
  }

  /** Resolves with the next control that the user works, or `undefined` if it is stopped. Meanwhile no control moves anything. */
  learn(options: AuxMidiLearnOptions = {}): Promise<AuxMidiControl | undefined> {
    return this.surroundings.outside(() => this.lessons.start(options));
  }

  /** Ends the wait of `learn`, if there is one. */
  stopLearning(): void {
    this.surroundings.outside(() => this.lessons.stop());
  }

  /** Gives an empty set of bindings that can be saved and loaded. */
  map(options: AuxSendOptions = {}): AuxMidiMap {
    return createMap(this.made, options);
  }

  /** Puts strips on a Mackie Control unit, eight at a time. The function may read signals. */
  mackie(
    strips: () => readonly (AuxMackieStrip | null | undefined)[],
    options: AuxMackieOptions = {},
  ): AuxMackie {
    return this.surroundings.outside(() => {
      const unit: AuxMackie = new Surface(this.made, strips, options).expose(() =>
        this.surfaces.delete(unit),
      );
      this.surfaces.add(unit);
      return unit;
    });
  }

  ngOnDestroy(): void {
    for (const close of [...this.surfaces, ...this.bindings()]) close();
    this.disable();
  }
}
