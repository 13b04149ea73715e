export { AuxMidi } from './aux-midi';
export type {
  AuxMidiBindOptions,
  AuxMidiBinding,
  AuxMidiBindingStatus,
  AuxMidiTarget,
} from './bindings/binding-types';
export type { AuxMidiControl, AuxMidiSensor } from './bindings/control';
export { MIDI_BINDINGS as ɵMIDI_BINDINGS } from './bindings/registry';
export type { AuxMidiLearning } from './learning/learning';
export type { AuxMidiLearnOptions } from './learning/lesson';
export type {
  AuxMackie,
  AuxMackieButton,
  AuxMackieOptions,
  AuxMackieStrip,
} from './mackie/mackie-types';
export type { AuxMidiMapping } from './mappings/mapping-format';
export type { AuxMidiMap } from './mappings/midi-map';
export type { AuxMidiEncoding } from './messages/relative';
export type { AuxMidiStatus } from './ports/access';
export type { AuxMidiEnableOptions } from './ports/connection';
export type { AuxMidiPort, AuxMidiPortRef } from './ports/port';
export type { AuxMidiPorts } from './ports/route';
