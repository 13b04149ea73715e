type Answer = (ok: number, last: number, data: unknown) => void;

/**
 * A simulated AWML backend with the manners of its Ember+ one. `setById` returns nothing, a
 * subscriber is given the cached value at once, and only a change is reported.
 */
export function simulatedEmber(values: Record<string, unknown>, roundTrip = 0) {
  const state = { ...values };
  const observers = new Map<Answer, string>();
  const ember = {
    /** What the device makes of a write. `undefined` loses it. */
    take: (value: any): unknown => value,
    calls: [] as unknown[],
    isOpen: true,
    subscribeEvent: () => () => undefined,
    close: () => undefined,
    observeInfo(path: string, answer: Answer) {
      const type = path in state ? 'parameter' : 'function';
      const timer = setTimeout(() => answer(1, 0, { type, access: 'rw', id: path }), roundTrip);
      return () => clearTimeout(timer);
    },
    observeById(id: string, answer: Answer) {
      observers.set(answer, id);
      answer(1, 0, state[id]);
      return () => observers.delete(answer);
    },
    setById(id: string, value: unknown) {
      const taken = ember.take(value);
      setTimeout(() => {
        if (taken === undefined || taken === state[id]) return;
        state[id] = taken;
        for (const [answer, observed] of observers) if (observed === id) answer(1, 0, taken);
      }, roundTrip);
    },
    callById: (_: string, args: unknown[]) => void ember.calls.push(args),
  };
  return ember;
}

/**
 * The same for a provider of parameters with fields, as the Ember+ library has them. A parameter's
 * path gives the object, and `path/value` and `path/effectiveValue` are its values.
 */
export function describedEmber(parameters: Record<string, Record<string, unknown>>) {
  const listeners = new Set<[string, (field: string) => void]>();
  const values = Object.entries(parameters).flatMap(([path, { value, factor = 1 }]) => [
    [`${path}/value`, value],
    [`${path}/effectiveValue`, typeof value === 'number' ? value / (factor as number) : value],
  ]);
  return Object.assign(simulatedEmber(Object.fromEntries(values)), {
    device: { root: {} },
    observeByPath(path: string, answer: Answer) {
      const subscribePropertyChanged = (changed: (field: string) => void) => {
        const listener: [string, typeof changed] = [path, changed];
        listeners.add(listener);
        return () => listeners.delete(listener);
      };
      answer(1, 0, Object.assign(parameters[path], { subscribePropertyChanged }));
    },
    changeField(path: string, field: string, value: unknown) {
      parameters[path][field] = value;
      for (const [observed, changed] of listeners) if (observed === path) changed(field);
    },
  });
}
