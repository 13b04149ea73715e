import { Signal, computed, signal } from '@angular/core';
import { AuxSendOptions } from 'ngx-aux';
import { AuxMidiBinding } from '../bindings/binding-types';
import { Bindings, SEND_RULES } from '../bindings/bindings';
import { AuxMidiControl, sourceOf } from '../bindings/control';
import { keyOf } from '../messages/message';
import { refOf } from '../ports/route';
import { checkFields } from '../shared/checks';
import { messageOf } from '../shared/surroundings';
import { readMapping } from './mapping-file';
import { ADDRESS, AuxMidiMapping, checkCount, checkMapping, mappingOf } from './mapping-format';

/** Bindings to addresses that the user makes and keeps. Call it to unbind them all. */
export interface AuxMidiMap {
  (): void;
  /** Call one to take it out. */
  readonly bindings: Signal<readonly AuxMidiBinding[]>;
  /** What to save. */
  readonly mapping: Signal<AuxMidiMapping>;
  /** Binds a control, in place of what it was bound to in this map. */
  add(control: AuxMidiControl, address: string): AuxMidiBinding;
  /** Replaces all its bindings. A bad mapping throws, and changes nothing. */
  set(mapping: AuxMidiMapping): void;
  /** The same for a file, or its text. */
  load(file: Blob | string): Promise<void>;
}

export function createMap(owner: Bindings, options: AuxSendOptions): AuxMidiMap {
  checkFields("map()'s options", options, SEND_RULES);
  const { surroundings } = owner;
  const made = signal<readonly { binding: AuxMidiBinding; to: string }[]>([]);
  const entries = computed(
    () => {
      const alive = new Set(owner.all());
      return made().filter(({ binding }) => alive.has(binding));
    },
    { equal: (a, b) => a.length === b.length && a.every((it, index) => it === b[index]) },
  );
  const bindings = computed(() => entries().map(({ binding }) => binding));
  const clear = (): void => surroundings.outside(() => bindings().forEach((unbind) => unbind()));

  const add = (control: AuxMidiControl, to: string): AuxMidiBinding =>
    surroundings.outside(() => {
      checkFields('add()', { address: to }, { address: ADDRESS }, ['address']);
      if (control?.value === Infinity || control?.value === -Infinity)
        throw new RangeError(
          'JSON cannot hold an infinite "value". Give one beyond the range, such as -1000.',
        );
      checkCount(entries().length + 1);
      const binding = owner.bind(control, to, options);
      for (const old of bindings()) if (isSameControl(old.control, control)) old();
      made.set([...entries(), { binding, to }]);
      return binding;
    });

  const set = (mapping: unknown): void =>
    surroundings.outside(() => {
      checkMapping(mapping);
      // An address may be refused too, and that must come before anything has changed.
      mapping.bindings.forEach(({ to }) => surroundings.parameters.get(to));
      clear();
      made.set(
        mapping.bindings.map(({ control, to }) => ({
          binding: owner.bind(control, to, options),
          to,
        })),
      );
    });

  const load = async (file: Blob | string): Promise<void> => {
    try {
      set(await readMapping(file));
    } catch (cause) {
      const { name } = Object(file) as Partial<File>;
      throw new Error(`Cannot load ${name ? `"${name}"` : 'the mapping'}. ${messageOf(cause)}`, {
        cause,
      });
    }
  };

  const mapping = computed(() =>
    mappingOf(entries().map(({ binding, to }) => ({ control: binding.control, to }))),
  );
  return Object.assign(clear, { bindings, mapping, add, set, load });
}

function isSameControl(a: AuxMidiControl, b: AuxMidiControl): boolean {
  const [one, other] = [refOf(a.port), refOf(b.port)];
  const isSamePort =
    !one || !other || (one.name === other.name && (one.rank ?? 0) === (other.rank ?? 0));
  return isSamePort && keyOf(sourceOf(a)) === keyOf(sourceOf(b));
}
