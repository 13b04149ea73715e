import { InjectionToken, WritableSignal, signal } from '@angular/core';
import { AuxMidiBinding } from './binding-types';

/** All MIDI bindings of an application. The inspector reads this, and so needs no other part of MIDI. */
export const MIDI_BINDINGS = new InjectionToken<WritableSignal<readonly AuxMidiBinding[]>>(
  'MIDI_BINDINGS',
  { factory: () => signal([]) },
);
