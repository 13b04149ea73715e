import { checkControl } from '../bindings/check-control';
import { AuxMidiControl } from '../bindings/control';
import { ANYTHING, Rule, checkFields, isAddress, oneOf } from '../shared/checks';

/** Which control moves which address. It is plain JSON. */
export interface AuxMidiMapping {
  readonly format: 'ngx-aux-midi';
  readonly version: 1;
  readonly bindings: readonly { readonly control: AuxMidiControl; readonly to: string }[];
}

export type Entry = AuxMidiMapping['bindings'][number];

const FORMAT = 'ngx-aux-midi';
const VERSION = 1;
const MAX_BINDINGS = 2000;

export const ADDRESS: Rule = [isAddress, 'a whole address, such as "desk:gain"'];

export function mappingOf(bindings: readonly Entry[]): AuxMidiMapping {
  return { format: FORMAT, version: VERSION, bindings };
}

/** Throws for one that is damaged, newer or too large. */
export function checkMapping(mapping: unknown): asserts mapping is AuxMidiMapping {
  if (typeof mapping === 'string')
    throw new TypeError('Give the text of a MIDI mapping to load().');
  const { format, version, bindings = [] } = Object(mapping) as Partial<AuxMidiMapping>;
  if (format === FORMAT && typeof version === 'number' && version > VERSION) {
    throw new RangeError(
      `The MIDI mapping's "version" is ${version}, and this ngx-aux reads only ${VERSION}. Update ngx-aux.`,
    );
  }
  const rules: Record<string, Rule> = {
    format: oneOf(FORMAT),
    version: oneOf(VERSION),
    bindings: [Array.isArray, 'a list'],
  };
  checkFields('The MIDI mapping', mapping, rules, Object.keys(rules));
  checkCount(bindings.length);
  for (const [index, entry] of bindings.entries()) {
    const place = `The MIDI mapping's bindings[${index}]`;
    checkFields(place, entry, { control: ANYTHING, to: ADDRESS }, ['to']);
    checkControl(
      `${place}.control, for ${JSON.stringify(String(entry['to']).slice(0, 200))}`,
      entry['control'],
    );
  }
}

export function checkCount(count: number): void {
  if (count <= MAX_BINDINGS) return;
  throw new RangeError(`A MIDI mapping may have ${MAX_BINDINGS} bindings at most, not ${count}.`);
}
