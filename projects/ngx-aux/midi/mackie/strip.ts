import { AuxParameter, AuxSendOptions } from 'ngx-aux';
import { Subscription } from 'rxjs';
import { Aim, Assignment } from '../bindings/aim';
import { BindingPlan } from '../bindings/binding';
import { Bindings } from '../bindings/bindings';
import { AuxMidiControl } from '../bindings/control';
import { Route } from '../ports/route';
import { isAddress, isRecord } from '../shared/checks';
import { Timer } from '../shared/timer';
import { Display } from './display';
import { AuxMackieStrip } from './mackie-types';
import { Meter } from './meter';
import { MuteKey } from './mute-key';
import { BUTTONS, POT, POT_STEP, TOUCH } from './protocol';
import { nameText, valueText } from './text';
import { VPot } from './v-pot';

/** What all strips of a unit share. */
export interface Unit {
  readonly bindings: Bindings;
  readonly route: Route;
  readonly display: Display;
  readonly sendOptions: AuxSendOptions;
  readonly top?: number;
}

/** How long a V-pot's value stays on the display, in ms. */
const POT_SHOWN = 1000;

/** The index is 8 for the master. */
export function faderAt(index: number, top?: number): AuxMidiControl {
  const touch = { channel: 1, note: TOUCH + index };
  return { channel: index + 1, pitchBend: true, motor: true, touch, ...(top && { top }) };
}

/** One of a unit's eight strips, with all that it shows. */
export class Strip {
  private readonly lifetime = new Subscription();
  private readonly meter: Meter;
  private readonly readings: (() => void)[] = [];
  private level?: AuxParameter;
  private isBehind = false;
  private pan?: AuxParameter;
  private readonly potShown = new Timer(() => this.showValue());

  /** @param assigned It is reactive. */
  constructor(
    private readonly unit: Unit,
    private readonly index: number,
    assigned: () => AuxMackieStrip,
  ) {
    const { route, top } = unit;
    this.meter = new Meter(index, route);
    this.bind(faderAt(index, top), () => ({ to: assigned().level }), {
      name: this.placeOf('level'),
      reviewed: ({ parameter, isBehind }, hasWorked) => {
        this.level = parameter;
        this.isBehind = isBehind;
        if (hasWorked) this.potShown.stop();
        this.showValue();
      },
    });
    this.bind(
      { channel: 1, cc: POT + index, relative: 'sign-down', step: POT_STEP },
      () => ({ to: assigned().pan }),
      {
        name: this.placeOf('pan'),
        behaviour: VPot,
        reviewed: ({ parameter }, hasWorked) => {
          if (parameter !== this.pan) this.potShown.stop();
          this.pan = parameter;
          if (hasWorked && parameter) this.potShown.start(POT_SHOWN);
          this.showValue();
        },
      },
    );
    for (const [name, note] of Object.entries(BUTTONS)) {
      const control = {
        channel: 1,
        note: note + index,
        ...(name === 'push' && { lamp: false as const }),
      };
      const behaviour = name === 'mute' ? MuteKey : undefined;
      this.bind(control, () => buttonOf(assigned()[name as keyof typeof BUTTONS]), {
        name: this.placeOf(name),
        behaviour,
      });
    }
    this.read(
      'meter',
      () => ({ to: assigned().meter }),
      (parameter) => this.meter.show(parameter),
    );
    this.read(
      'name',
      () => nameOf(assigned().name),
      (parameter, text) =>
        unit.display.write(index, 0, nameText(String(text ?? parameter?.value() ?? ''))),
    );
  }

  /** Shows its name and its meter again. */
  review(): void {
    this.readings.forEach((review) => review());
  }

  close(): void {
    this.lifetime.unsubscribe();
    this.potShown.stop();
    this.meter.close();
    for (const row of [0, 1] as const) this.unit.display.write(this.index, row, '');
  }

  private bind(
    control: AuxMidiControl,
    assign: () => Assignment,
    more?: Partial<BindingPlan>,
  ): void {
    const { bindings, route, sendOptions } = this.unit;
    this.lifetime.add(bindings.add({ control, route, sendOptions, assign, ...more }));
  }

  /** Follows a target that is only shown. */
  private read(
    part: string,
    assign: () => Assignment,
    show: (parameter: AuxParameter | undefined, text: unknown) => void,
  ): void {
    const {
      bindings: { surroundings },
      route,
    } = this.unit;
    const changed = (): void => {
      aim.renew();
      aim.follow(route.isOpen);
      show(route.isOpen ? aim.parameter() : undefined, aim.assignment.value);
    };
    const fail = (error: unknown): void => surroundings.report(this.placeOf(part), error);
    const aim = new Aim(assign, surroundings, { changed, fail });
    this.readings.push(changed);
    this.lifetime.add(() => aim.close());
  }

  private placeOf(part: string): string {
    return `The "${part}" of the Mackie unit's strip ${this.index + 1}`;
  }

  private showValue(): void {
    // The old strip's value would stand under the new one's name.
    if (this.isBehind) return this.unit.display.write(this.index, 1, '(held)');
    const parameter = this.potShown.isRunning ? this.pan : this.level;
    const value = parameter?.value();
    const text = value === undefined ? '' : (parameter?.scale()?.format(value) ?? String(value));
    this.unit.display.write(this.index, 1, valueText(text));
  }
}

function buttonOf(button: AuxMackieStrip['mute']): Assignment {
  return (isRecord(button) && 'to' in button ? button : { to: button }) as Assignment;
}

function nameOf(name: AuxMackieStrip['name']): Assignment {
  if (isPlainName(name)) return { to: undefined, value: name.text };
  return typeof name === 'string' && !isAddress(name)
    ? { to: undefined, value: name }
    : { to: name };
}

function isPlainName(name: unknown): name is { readonly text: string } {
  return isRecord(name) && Object.keys(name).join() === 'text';
}
