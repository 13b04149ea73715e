// Where a protocol gives no reply, the ledger's word on the device's reports takes its place.
import { ɵhasMethod as hasMethod, ɵsameValue as sameValue } from 'ngx-aux';
import { Deferred, deferred } from '../shared/deferred';
import { RecordedWrite, WriteWrapper } from '../shared/recorded-writes';
import { Refusals } from './refusals';
import { NO_ANSWER, WriteQueue } from './write-queue';

/** How long a reply may follow the echo of its write, in ms. */
const AFTER_ECHO = 250;

/** Resolves a write a little after its echo, unless it has been answered by then. */
export const echoAsReply: WriteWrapper = ({ record }, send) => {
  const { promise, resolve, reject } = deferred();
  let timer: ReturnType<typeof setTimeout> | undefined;
  record.onEcho = () => (timer = setTimeout(resolve, AFTER_ECHO));
  const answer = send();
  if (!hasMethod(answer, 'then')) return answer;
  Promise.resolve(answer).then(resolve, reject);
  return promise.finally(() => {
    record.onEcho = undefined;
    clearTimeout(timer);
  });
};

/** Resolves a write with the state that the device reports, and rejects it if there is none. */
export function reportAsReply(
  timeoutOf: (path: string) => number | undefined,
  queue: WriteQueue,
  refusals: Refusals,
): WriteWrapper {
  return (write, send) => {
    const { confirm, settle } = write.record.terms;
    const timeout = timeoutOf(write.path);
    if (confirm === 'none' || timeout === undefined) return send();
    const patience = confirm === 'report' ? Math.max(timeout, settle) : timeout;
    return awaitReport(write, send, queue, refusals, patience);
  };
}

/**
 * The same, for just those writes of which the protocol says that they get no answer.
 * @param hasTriggers A path that has no value by then is one that never reports.
 */
export function reportForUnanswered(queue: WriteQueue, hasTriggers = false): WriteWrapper {
  return (write, send) => {
    const answer = send();
    if (!hasMethod(answer, 'then')) return answer;
    return Promise.resolve(answer).then(async (given) => {
      const { confirm, settle } = write.record.terms;
      if (given !== NO_ANSWER) return given;
      if (confirm === 'none') return undefined;
      const outcome = outcomeOf(write);
      const stopObserving = write.observe();
      return whenDelivered(write, outcome, queue, settle, hasTriggers).finally(stopObserving);
    });
  };
}

async function awaitReport(
  write: RecordedWrite,
  send: () => unknown,
  queue: WriteQueue,
  refusals: Refusals,
  patience: number,
): Promise<unknown> {
  const [echo, outcome] = [deferred(), outcomeOf(write)];
  write.record.onEcho = () => echo.resolve(write.reported());
  const { count } = queue;
  const stopObserving = write.observe();
  const stopExpecting = refusals.expect(write.path, (reason) => {
    // It may come before the write is known to be delivered, or after.
    outcome.promise.catch(() => undefined);
    echo.reject(reason);
    outcome.reject(reason);
  });
  try {
    const answer = await Promise.race([send(), echo.promise]);
    // A wrapper around the backend has answered by itself.
    if (queue.count === count) return answer;
    return await whenDelivered(write, outcome, queue, patience);
  } finally {
    stopExpecting();
    stopObserving();
  }
}

function outcomeOf({ record, reported }: RecordedWrite): Deferred {
  const outcome = deferred();
  record.onOutcome = () => outcome.resolve(reported());
  return outcome;
}

function whenDelivered(
  { record, reported }: RecordedWrite,
  outcome: Deferred,
  queue: WriteQueue,
  patience: number,
  hasTriggers = false,
): Promise<unknown> {
  const giveUp = (): void => {
    const state = reported();
    const isTrigger = hasTriggers && state === undefined;
    // A device need not report a value that it has already.
    if (record.mayBeAnswered || isTrigger || sameValue(record.value, state)) outcome.resolve(state);
    else outcome.reject(new Error(`The device reported no state within ${patience} ms.`));
  };
  record.isDelivered = true;
  const timer = setTimeout(giveUp, patience);
  const stopWatching = queue.whileUp(outcome.reject);
  return outcome.promise.finally(() => {
    clearTimeout(timer);
    stopWatching();
  });
}
