import { LOW_HALF, MAX_14_BITS, MAX_7_BITS } from '../messages/message';
import { ENCODINGS } from '../messages/relative';
import { AuxMidiPorts } from '../ports/route';
import {
  ANYTHING,
  BOOLEAN,
  Rule,
  TEXT,
  checkFields,
  isRecord,
  oneOf,
  whole,
} from '../shared/checks';
import { AuxMidiControl, ControlKind, kindOf, maxOf } from './control';

const CHANNEL = whole(1, 16);
const BYTE = whole(0, MAX_7_BITS);
const PORT: Rule = [(it) => typeof it === 'string' || isRecord(it), "a port's name, or a port"];

export const PORT_RULES = { port: PORT, output: PORT };
export const TOP = whole(1, MAX_14_BITS);

const RULES: Record<keyof AuxMidiControl, Rule> = {
  ...PORT_RULES,
  channel: CHANNEL,
  cc: BYTE,
  nrpn: whole(0, MAX_14_BITS - 1),
  pitchBend: oneOf(true),
  note: BYTE,
  bits: oneOf(7, 14),
  top: TOP,
  takeover: oneOf('pickup', 'scale', 'jump'),
  motor: BOOLEAN,
  touch: [isRecord, 'an object such as { note: 104 }'],
  relative: oneOf(...ENCODINGS),
  step: [(it) => typeof it === 'number' && it > 0 && it <= 1, 'a number above 0 and up to 1'],
  button: oneOf('toggle', 'momentary'),
  value: [
    (it) => /string|boolean/.test(typeof it) || (typeof it === 'number' && !Number.isNaN(it)),
    'a number, a boolean or text',
  ],
  inverted: BOOLEAN,
  lamp: [
    (it) => it === false || whole(1, MAX_7_BITS)[0](it),
    'false, or a whole number from 1 to 127',
  ],
};

const FIELDS: Record<ControlKind, readonly (keyof AuxMidiControl)[]> = {
  fader: ['nrpn', 'pitchBend', 'bits', 'top', 'takeover', 'motor', 'touch'],
  encoder: ['relative', 'step', 'touch'],
  button: ['note', 'button', 'value', 'inverted', 'lamp'],
};

const KINDS: Record<ControlKind, string> = {
  fader: 'a fader. Give "relative" for an endless knob, or "button" for a button',
  encoder: 'an endless knob',
  button: 'a button',
};

/** @param what Names it in an error. */
export function checkControl(what: string, given: unknown): asserts given is AuxMidiControl {
  checkFields(what, given, RULES, ['channel']);
  const control = given as unknown as AuxMidiControl;
  const refuse = (reason: string): never => {
    throw new TypeError(`${what}: ${reason}.`);
  };
  const count = (object: object, ...names: string[]): number =>
    names.filter((name) => Reflect.get(object, name) !== undefined).length;
  const { cc = 0, bits, pitchBend, top = 0, touch } = control;
  const kind = kindOf(control);
  checkPorts(what, control);
  if (count(control, 'cc', 'nrpn', 'pitchBend', 'note') !== 1)
    refuse('give exactly one of "cc", "nrpn", "pitchBend" and "note"');
  for (const name of Object.values(FIELDS).flat()) {
    if (control[name] !== undefined && !FIELDS[kind].includes(name))
      refuse(`"${name}" does not go with ${KINDS[kind]}`);
  }
  if (bits === 14 && cc >= LOW_HALF)
    refuse(`with 14 "bits", "cc" is the high half, from 0 to 31, not ${cc}`);
  if (bits === 7 && pitchBend) refuse('pitch bend always has 14 "bits"');
  if (top > maxOf(control)) refuse(`"top" must be ${maxOf(control)} at most, not ${top}`);
  if (!touch) return;
  checkFields(`${what}: "touch"`, touch, { channel: CHANNEL, note: BYTE, cc: BYTE });
  if (count(touch, 'note', 'cc') !== 1) refuse('"touch" takes exactly one of "note" and "cc"');
}

export function checkPorts(what: string, ports: AuxMidiPorts): void {
  const rules = { name: TEXT, rank: whole(0, 255), id: TEXT, isBusy: ANYTHING };
  for (const field of ['port', 'output'] as const)
    if (isRecord(ports[field])) checkFields(`${what}: "${field}"`, ports[field], rules, ['name']);
}
