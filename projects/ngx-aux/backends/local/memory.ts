import { ɵcopyOf as copyOf } from 'ngx-aux';
import { BackendFactory } from '../backend';
import { checkRecord } from '../shared/checks';
import { DescribeOptions } from '../shared/describer';
import { savable } from '../shared/savable';
import { describerIn } from './local-options';
import { Observers } from './observers';

/** Keeps values in memory, by path. Writing `undefined` removes one. */
export function memoryBackend(
  initial: Readonly<Record<string, unknown>> = {},
  options: DescribeOptions = {},
): BackendFactory {
  checkRecord('The initial values of memoryBackend', initial);
  const describe = describerIn(options);
  return () => {
    // A copy, so that one server request cannot change another's.
    let values = new Map(Object.entries(copyOf(initial)));
    const get = (path: string): unknown => values.get(path);
    const observers = new Observers(get);
    return {
      get,
      describe,
      observe: observers.observe,
      set(path, value) {
        if (value === undefined) values.delete(path);
        else values.set(path, value);
        observers.update(path);
      },
      save: (canSave) => savable(values, canSave),
      load(state) {
        const loaded = new Map(Object.entries(checkRecord('The state', state)));
        return () => {
          values = loaded;
          observers.updateAll();
        };
      },
    };
  };
}
