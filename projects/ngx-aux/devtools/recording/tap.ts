type Method = (...args: never[]) => unknown;

/**
 * Has `around` called in place of a method, until the returned function is called. The inspector
 * listens in this way, so that the library needs no hooks that every application would pay for.
 */
export function tap<Owner extends Record<Name, Method>, Name extends keyof Owner>(
  owner: Owner,
  name: Name,
  around: (self: Owner, args: Parameters<Owner[Name]>, original: Owner[Name]) => unknown,
): () => void {
  const original = owner[name];
  let isOn = true;
  function tapped(this: Owner, ...args: Parameters<Owner[Name]>): unknown {
    return isOn ? around(this, args, original) : original.apply(this, args);
  }
  owner[name] = tapped as Method as Owner[Name];
  return () => {
    isOn = false;
    // Otherwise another inspector has tapped it since, and still calls this one.
    if (owner[name] === (tapped as Method)) owner[name] = original;
  };
}
