import { ɵerrorAt as errorAt, ɵhasMethod as hasMethod, ɵsameValue as sameValue } from 'ngx-aux';
import { Entry } from './entry';
import { BeforeSetContext } from './hook-contexts';
import { hookContext } from './hooks';

/** How one write departs from the usual. Hooks see the flags, and may change them. */
export interface SetOptions {
  /** Waits until no newer write to the address has come for this many milliseconds. */
  readonly debounce?: number;
  /** Runs no hooks. */
  readonly preventHooks?: boolean;
  /** Runs the `beforeSet` hooks, and writes nothing. */
  readonly preventSet?: boolean;
  /** Writes without telling the subscribers of this address. */
  readonly preventRefresh?: boolean;
  /** Leaves the next poll at its time. The spelling is onGet's. */
  readonly preventPospone?: boolean;
}

/** Resolves with the backend's answer. It replaces any debounced write that is still waiting. */
export function write(entry: Entry, value: unknown, options: SetOptions = {}): Promise<unknown> {
  const { environment, debouncer } = entry.owner;
  return environment.outside(() =>
    debouncer.put(entry, options.debounce, () => writeNow(entry, value, options)),
  );
}

/** One write between its hooks. All of it happens at once if the backend answers at once. */
async function writeNow(entry: Entry, value: unknown, options: SetOptions): Promise<unknown> {
  const release = entry.use();
  try {
    const context: BeforeSetContext = {
      ...hookContext(entry.address),
      value,
      oldValue: readIfAble(entry),
      preventHooks: options.preventHooks ?? false,
      preventSet: options.preventSet ?? false,
      preventRefresh: options.preventRefresh ?? false,
      preventPospone: options.preventPospone ?? false,
    };
    entry.owner.hooks.beforeSet.run(context);
    const answer = context.preventSet ? undefined : send(entry, context);
    return answer instanceof Promise ? await answer : answer;
  } catch (error) {
    throw errorAt(`Cannot set ${entry.label}`, error);
  } finally {
    release();
  }
}

function send(entry: Entry, context: BeforeSetContext): unknown {
  const { environment, hooks, registry } = entry.owner;
  const { route, backend } = entry;
  if (!route) throw registry.missing(entry.address.backend);
  if (!backend?.set) throw new Error(`The backend "${route.registration.name}" is read-only.`);

  const written = backend.fetch && entry.poller.writing(!context.preventPospone);
  const accept = (answer: unknown): unknown => {
    written?.(true);
    environment.guard(`afterSet ${entry.label}`, () => hooks.afterSet.run(context));
    return answer;
  };
  const refuse = (error: unknown): never => {
    written?.(false);
    throw error;
  };

  // Subscribers are told last, since an afterSet hook may still prevent that.
  const unmute = entry.mute();
  try {
    const answer = backend.set(route.path, context.value);
    if (!hasMethod(answer, 'then')) return accept(answer);
    const settled = Promise.resolve(answer).then(accept, refuse);
    if (!context.preventRefresh) return settled;
    // Only the echo is kept quiet, not a value that the device chose instead.
    const unmuteEcho = entry.mute();
    return settled.finally(() => unmuteEcho(!sameValue(entry.value, context.value)));
  } catch (error) {
    return refuse(error);
  } finally {
    unmute(!context.preventRefresh);
  }
}

/** A value that cannot be read can still be written, which is how it is repaired. */
function readIfAble(entry: Entry): unknown {
  try {
    return entry.read();
  } catch {
    return undefined;
  }
}
