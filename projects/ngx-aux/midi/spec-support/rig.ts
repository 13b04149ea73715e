import { ApplicationRef } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { AuxDescription } from 'ngx-aux';
import { AuxTestMidi } from 'ngx-aux/testing';
import { Manners, SimulatedMackie } from '../../../devices/simulated-mackie';
import { pass } from '../../backends/spec-support/simulated-link';
import { FADER, GAIN, MUTE, MixerOptions, mixer } from '../../mixing/spec-support/mixer';
import { AuxMidi } from '../public-api';

export { pass, useSimulatedTime } from '../../backends/spec-support/simulated-link';

/** Its value is what a 7-bit fader sends. */
export const RAW: AuxDescription = { min: 0, max: 127 };

export const KINDS: Record<string, AuxDescription> = {
  raw: RAW,
  share: { min: 0, max: 1 },
  gain: GAIN,
  fader: FADER,
  mute: MUTE,
  heard: { type: 'switch', silent: false },
  solo: { type: 'switch' },
  pan: { min: -100, max: 100, unit: '%' },
  mode: { choices: ['a', 'b', 'c'] },
  name: { type: 'text' },
  go: { type: 'action' },
  level: { min: -60, max: 12, unit: 'dB', readonly: true },
};

/** Runs Angular's effects. */
export const tick = () => TestBed.inject(ApplicationRef).tick();

/** MIDI with one controller, in front of a simulated mixer named `desk`. */
export async function rig(values: Record<string, any>, options: MixerOptions = {}, sysex = true) {
  const world = mixer(values, { kinds: KINDS, ...options });
  const web = new AuxTestMidi();
  const unit = web.plug('Faders');
  const midi = TestBed.inject(AuxMidi);
  await midi.enable({ access: web.request({ sysex }) });
  return {
    ...world,
    web,
    unit,
    midi,
    /** Sends each value of a controller on channel 1. */
    cc: (number: number, ...all: number[]) => unit.send(...all.map((it) => [0xb0, number, it])),
    press: (note: number) => unit.send([0x90, note, 127], [0x80, note, 64]),
    /** Long enough for first values to arrive. */
    arrive: () => pass((options.roundTrip ?? 0) + 50),
    mackie(manners?: Manners) {
      const mackie = new SimulatedMackie((bytes) => unit.send(bytes), manners);
      unit.onReceive = (bytes) => mackie.receive(bytes);
      return mackie;
    },
  };
}

/** The whole numbers from one to the other. */
export function run(from: number, to: number) {
  return Array.from(
    { length: Math.abs(to - from) + 1 },
    (_, it) => from + Math.sign(to - from) * it,
  );
}
