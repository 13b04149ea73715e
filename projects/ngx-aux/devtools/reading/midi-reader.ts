import { Injectable, inject } from '@angular/core';
import { AuxMidiBinding, ɵMIDI_BINDINGS as MIDI_BINDINGS } from 'ngx-aux/midi';
import { valueText } from '../view/value-text';

/** One MIDI binding, as it was when it was read. */
export type MidiRow = Readonly<
  Record<'control' | 'port' | 'status' | 'target' | 'value' | 'position', string>
>;

/** Reads the MIDI bindings, with those first that have a target. */
@Injectable()
export class MidiReader {
  private readonly bindings = inject(MIDI_BINDINGS);

  get isInUse(): boolean {
    return this.bindings().length > 0;
  }

  read(): MidiRow[] {
    const rows = this.bindings().map(rowOf);
    // A Mackie unit has many controls to spare.
    return [...rows.filter(({ target }) => target), ...rows.filter(({ target }) => !target)];
  }
}

function rowOf(binding: AuxMidiBinding): MidiRow {
  const { port } = binding.control;
  const [parameter, position, direction] = [
    binding.parameter(),
    binding.position(),
    binding.direction(),
  ];
  const value = parameter?.value();
  const notes = [direction && `move ${direction}`, parameter?.held() && 'held'];
  return {
    control: binding.label,
    port: binding.port() ?? (typeof port === 'object' ? port.name : port) ?? '',
    status: [binding.status(), ...notes].filter(Boolean).join(', '),
    target: parameter ? (parameter.address ?? 'a parameter') : '',
    value: value === undefined ? '' : (parameter?.scale()?.format(value) ?? valueText(value, 40)),
    position: position === undefined ? '' : `${Math.round(position * 100)} %`,
  };
}
