import {
  ɵWrite as Write,
  ɵerrorAt as errorAt,
  ɵhasMethod as hasMethod,
  ɵsameValue as sameValue,
} from 'ngx-aux';
import { RecordedWrite } from '../shared/recorded-writes';
import { Unsent } from '../shared/whole-values';
import { Entry } from './entry';
import { BeforeSetContext } from './hook-contexts';
import { hookContext } from './hooks';
import { anticipate, isPart, isWhole } from './parts';
import { Route } from './registry';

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

/**
 * Resolves with the backend's answer. A whole value replaces any write or update that is still waiting.
 * @param terms Left out, they are those of a write from code.
 */
export function write(
  entry: Entry,
  value: unknown,
  options: SetOptions = {},
  terms?: Write['terms'],
): Promise<unknown> {
  const { ledger } = entry;
  const { environment, debouncer } = entry.owner;
  const author = terms?.author ?? { kind: 'code' };
  const run = (): Promise<unknown> => {
    const answer = writeNow(entry, value, options, { ...(terms ?? entry.terms), author });
    ledger.dropPlan(debouncer);
    return answer;
  };
  return environment.outside(() => {
    let unsent: Unsent;
    let admitted: unknown;
    try {
      admitted = ledger.admit(value, author);
      unsent = { value, isWhole: isWhole(entry, value) };
    } catch (error) {
      return Promise.reject(errorAt(`Cannot set ${entry.label}`, error));
    }
    const { updates } = entry;
    if (updates && unsent.isWhole === false) {
      return updates.add(() => write(entry, value, options, terms));
    }
    entry.updates = undefined;
    const answer = debouncer.put(entry, unsent, options.debounce, run);
    updates?.replace(answer);
    if (!options.debounce) return answer;
    if (options.preventSet || options.preventRefresh) ledger.dropPlan(debouncer);
    else ledger.plan(debouncer, anticipate(entry, admitted), author);
    return answer;
  });
}

/** One write between its hooks. All of it happens at once if the backend answers at once. */
async function writeNow(
  entry: Entry,
  value: unknown,
  options: SetOptions,
  terms: Write['terms'],
): Promise<unknown> {
  const release = entry.use();
  try {
    const context = prepare(entry, value, options, terms);
    const answer = context.preventSet ? undefined : enter(entry, context, terms);
    return answer instanceof Promise ? await answer : answer;
  } catch (error) {
    throw errorAt(`Cannot set ${entry.label}`, error);
  } finally {
    release();
  }
}

function prepare(
  entry: Entry,
  value: unknown,
  options: SetOptions,
  { author }: Write['terms'],
): BeforeSetContext {
  const { ledger } = entry;
  const { lastOpen } = ledger;
  const oldValue = readIfAble(entry);
  const context: BeforeSetContext = {
    ...hookContext(entry.address),
    value: ledger.admit(value, author),
    oldValue,
    expected: lastOpen ? lastOpen.value : oldValue,
    author,
    preventHooks: options.preventHooks ?? false,
    preventSet: options.preventSet ?? false,
    preventRefresh: options.preventRefresh ?? false,
    preventPospone: options.preventPospone ?? false,
  };
  try {
    entry.owner.hooks.beforeSet.run(entry.address, context);
  } catch (error) {
    ledger.markFailed();
    throw error;
  }
  // Again, since no hook may undo a guard.
  context.value = ledger.admit(context.value, author);
  return context;
}

/** Sends a write through the ledger, whose followers are told last: a hook may still prevent that. */
function enter(entry: Entry, context: BeforeSetContext, terms: Write['terms']): unknown {
  const { ledger } = entry;
  const unmute = ledger.mute();
  try {
    const outcome = anticipate(entry, context.value);
    const isQueued = isWhole(entry, context.value) === false;
    const answer = ledger.write(outcome, { ...terms, isQueued }, (record) =>
      send(entry, context, record),
    );
    if (!(answer instanceof Promise) || !context.preventRefresh) return answer;
    // Only the echo is kept quiet, not a value that the device chose instead.
    const unmuteEcho = ledger.mute();
    return answer.finally(() => unmuteEcho(!sameValue(entry.value, outcome)));
  } finally {
    unmute(!context.preventRefresh);
  }
}

function send(entry: Entry, context: BeforeSetContext, record: Write): unknown {
  const { environment, hooks, registry } = entry.owner;
  const { route, backend, ledger } = entry;
  if (!route) throw registry.missing(entry.address.backend);
  if (!backend?.set) throw new Error(`The backend "${route.registration.name}" is read-only.`);

  entry.writtenTo = route.registration;
  const isPartial = isPart(entry, context.value);
  const written = backend.fetch && entry.poller.writing(!context.preventPospone);
  const accept = (answer: unknown, readBack?: { value: unknown }): unknown => {
    if (readBack) ledger.acceptAndCheck(record, readBack.value);
    else ledger.accept(record);
    written?.(isPartial ? 'unknown' : record.terms.confirm === 'report' ? 'awaited' : 'known');
    environment.guard(`afterSet ${entry.label}`, () => hooks.afterSet.run(entry.address, context));
    return answer;
  };
  const refuse = (error: unknown): never => {
    // A write that failed may have arrived all the same.
    written?.('unknown');
    throw error;
  };

  try {
    const answer = callBackend(entry, route, record, context.value);
    if (hasMethod(answer, 'then')) return Promise.resolve(answer).then(accept, refuse);
    // A backend with its data at hand reports only changes, and only to subscribers.
    return accept(answer, backend.get && { value: readIfAble(entry) });
  } catch (error) {
    return refuse(error);
  }
}

function callBackend(
  entry: Entry,
  { registration, path }: Route,
  record: Write,
  value: unknown,
): unknown {
  const { backend, takesWrites, wrappers } = registration;
  const recorded = recordOf(entry, path, record);
  const set = backend.set as (path: string, value: unknown, write?: RecordedWrite) => unknown;
  return wrappers.reduce<() => unknown>(
    (inner, wrap) => () => wrap(recorded, inner),
    () => (takesWrites ? set.call(backend, path, value, recorded) : set.call(backend, path, value)),
  )();
}

export function recordOf(entry: Entry, path: string, record: Write): RecordedWrite {
  return {
    path,
    record,
    reported: () => entry.value,
    isRead: () => entry.hasListeners,
    postpone: () => entry.ledger.postpone(),
    observe: () => entry.listen({ receive: () => undefined, isForWrite: true }),
    watch: (changed) =>
      entry.ledger.events.subscribe((it) => 'write' in it && it.write === record && changed()),
  };
}

/** A value that cannot be read can still be written, which is how it is repaired. */
function readIfAble(entry: Entry): unknown {
  try {
    return entry.read();
  } catch {
    return undefined;
  }
}
