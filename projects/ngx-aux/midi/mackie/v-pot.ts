import { positionOf } from '../bindings/behaviour';
import { Encoder } from '../bindings/encoder';
import { CONTROLLER } from '../messages/message';
import { POT, RING } from './protocol';

const LIGHTS = 11;
const FROM_THE_LEFT = 0x20;
const LOWER_LIGHT = 0x40;

/** A value this near to the middle has the light under the ring. It is half a tick and a little. */
const CENTRED = 0.01;

/** An endless knob with a ring of lights. */
export class VPot extends Encoder {
  show(): void {
    const { parameter } = this.context;
    const position = positionOf(parameter);
    if (position === undefined) return this.darken();
    const { min = 0, max = 0, default: usual } = parameter!.description() ?? {};
    const hasCentre = min === -max || usual === (min + max) / 2;
    const centre = Math.abs(position - 0.5) <= CENTRED ? LOWER_LIGHT : 0;
    this.light(Math.round(position * (LIGHTS - 1)) + 1 + (hasCentre ? centre : FROM_THE_LEFT));
  }

  darken(): void {
    this.light(0);
  }

  private light(value: number): void {
    const ring = RING + this.context.control.cc! - POT;
    this.context.output()?.put(`ring ${ring}`, [CONTROLLER, ring, value]);
  }
}
