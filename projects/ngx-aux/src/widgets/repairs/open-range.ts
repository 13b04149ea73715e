type Options = Record<string, unknown>;

/** A static `min` may lie above the default `max`, while the real one is still to be bound. */
export function withOpenRange(options: Options, defaults: Options): Options {
  // A widget that leaves its range to a child has no defaults of its own.
  const [min = 0, max = 1] = ['min', 'max'].map(
    (end) => (end in options ? options : defaults)[end],
  );
  if (typeof min !== 'number' || typeof max !== 'number' || min < max) return options;
  if (!('max' in options)) return 'min' in options ? { ...options, max: min + 1 } : options;
  return 'min' in options ? options : { ...options, min: max - 1 };
}
