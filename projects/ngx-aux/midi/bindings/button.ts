import { AuxParameter } from 'ngx-aux';
import { MAX_7_BITS, keyOf } from '../messages/message';
import { messageOf } from '../shared/surroundings';
import { Behaviour, Context } from './behaviour';
import { sourceOf } from './control';
import { isOn } from './receiver';
import { bytesFor } from './wire';

// prettier-ignore
const ON_AND_OFF: readonly unknown[][] = [[false, true], [0, 1]];

/** A key or a pad, and its lamp. */
export class Button implements Behaviour {
  /** What it has sent since it went down. */
  private downAt?: number;
  /** Set while a momentary button is down. */
  private release?: () => void;

  constructor(private readonly context: Context) {}

  get isHeld(): boolean {
    return this.release !== undefined;
  }

  /** A toggle has to know what to flip, and a momentary value what to return to. */
  get needsValue(): boolean {
    const { parameter, value } = this.context;
    const type = parameter?.scale()?.type;
    if (type === 'action') return false;
    return value === undefined ? !this.isMomentary || !type : this.isMomentary;
  }

  whyUnfit(parameter: AuxParameter): string | undefined {
    const { value } = this.context;
    if (value !== undefined) return whyNot(() => parameter.scale()?.toDevice(value));
    if (parameter.scale()?.type === 'action' || this.statesOf(parameter)) return undefined;
    return 'It is no switch. Describe it as one, or give the button a "value" to write.';
  }

  receive(value: number): void {
    const { downAt, context } = this;
    const { kind } = sourceOf(context.control);
    const isDown = isOn({ kind, value });
    this.downAt = isDown ? value : undefined;
    // Many lamps go on and off with their key by themselves.
    if (context.control.lamp !== false) context.output()?.forget(this.key);
    if (!isDown) return this.leave();
    // Some keys never tell of their release, and some pads go on to send their pressure.
    const isPress = downAt === undefined || kind === 'note' || value === downAt;
    if (!isPress || this.release) return;
    if (context.isMovable) this.press(context.parameter!);
    else context.noteIgnored();
  }

  show(): void {
    this.light(this.isLit);
  }

  leave(): void {
    const { release } = this;
    this.release = undefined;
    release?.();
  }

  forget(): void {
    this.downAt = undefined;
  }

  darken(): void {
    this.light(false);
  }

  private get key(): string {
    return keyOf(sourceOf(this.context.control));
  }

  private get isMomentary(): boolean {
    return this.context.control.button === 'momentary';
  }

  private get isLit(): boolean {
    const { parameter, value } = this.context;
    if (parameter?.scale()?.type === 'action') return this.downAt !== undefined;
    const now = parameter?.value();
    if (!parameter || now === undefined || this.whyUnfit(parameter)) return false;
    if (value === undefined) return (this.statesOf(parameter)?.indexOf(now) ?? 0) > 0;
    return (
      now === value ||
      !!parameter.took(parameter.scale()?.toDevice(value) ?? value, parameter.deviceValue())
    );
  }

  protected isInverted(parameter: AuxParameter): boolean {
    return !!this.context.control.inverted && parameter.scale()?.type !== 'choice';
  }

  /** The values that it goes through, with off first. */
  private statesOf(parameter: AuxParameter): readonly unknown[] | undefined {
    const values = valuesOf(parameter);
    return values && this.isInverted(parameter) ? [...values].reverse() : values;
  }

  private press(parameter: AuxParameter): void {
    const { value, grabOptions, presses } = this.context;
    const { type, default: usual = true } = parameter.description() ?? {};
    const states = this.statesOf(parameter) ?? [];
    const now = parameter.value();
    if (this.isMomentary && type !== 'action') {
      const releaseTo = value === undefined ? states[0] : now;
      this.release = presses.press(parameter, value ?? states.at(-1), {
        ...grabOptions,
        releaseTo,
      });
      return;
    }
    const next = type === 'action' ? usual : states[(states.indexOf(now) + 1) % states.length];
    const hand = parameter.grab(grabOptions);
    try {
      hand.move(value ?? next);
    } finally {
      hand.release();
    }
  }

  private light(isLit: boolean): void {
    const { control } = this.context;
    const { lamp = MAX_7_BITS } = control;
    if (lamp !== false) this.context.output()?.put(this.key, bytesFor(control, isLit ? lamp : 0));
  }
}

/** With no description, the value has to show that it is a switch. */
function valuesOf(parameter: AuxParameter): readonly unknown[] | undefined {
  const scale = parameter.scale();
  if (scale) return scale.choices.length > 0 ? scale.choices.map(({ value }) => value) : undefined;
  return ON_AND_OFF.find((values) => values.includes(parameter.value()));
}

function whyNot(work: () => unknown): string | undefined {
  try {
    return void work();
  } catch (error) {
    return messageOf(error);
  }
}
