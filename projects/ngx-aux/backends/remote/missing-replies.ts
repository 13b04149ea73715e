// Where a protocol gives no reply, the ledger's word on the device's reports takes its place.
import { ɵWrite as Write, ɵhasMethod as hasMethod } from 'ngx-aux';
import { Deferred, deferred } from '../shared/deferred';
import { RecordedWrite, WriteWrapper } from '../shared/recorded-writes';
import { Refusals } from './refusals';
import { NO_ANSWER, WriteQueue } from './write-queue';

/** How long a reply may follow the echo of its write, in ms. */
const AFTER_ECHO = 250;

/** The write has arrived, so the ledger's advice on `confirm` applies. */
class NoReport extends Error {
  readonly isDelivered = true;
}

/** Resolves a write a little after its echo, unless it has been answered by then. */
export const echoAsReply: WriteWrapper = (write, send) => {
  const { promise, resolve, reject } = deferred();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const answer = send();
  if (!hasMethod(answer, 'then')) return answer;
  const stopWatching = once(write, isEchoed, () => (timer = setTimeout(resolve, AFTER_ECHO)));
  Promise.resolve(answer).then(resolve, reject);
  return promise.finally(() => {
    stopWatching();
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
    const wait = confirm === 'report' ? Math.max(timeout, settle) : timeout;
    return awaitReport(write, send, queue, refusals, wait);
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
      const outcome = deferred();
      const stopWatching = resolveWithState(write, hasOutcome, outcome);
      const stopObserving = write.observe();
      return whenDelivered(write, outcome, queue, settle, hasTriggers).finally(() => {
        stopWatching();
        stopObserving();
      });
    });
  };
}

async function awaitReport(
  write: RecordedWrite,
  send: () => unknown,
  queue: WriteQueue,
  refusals: Refusals,
  wait: number,
): Promise<unknown> {
  const [echo, outcome] = [deferred(), deferred()];
  const watches = [
    resolveWithState(write, isEchoed, echo),
    resolveWithState(write, hasOutcome, outcome),
  ];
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
    return await whenDelivered(write, outcome, queue, wait);
  } finally {
    watches.forEach((stop) => stop());
    stopExpecting();
    stopObserving();
  }
}

function isEchoed({ echo }: Write): boolean {
  return echo === 'certain';
}

/** Also when a new value is taken for the write, rounded or clamped. */
function hasOutcome({ echo, state }: Write): boolean {
  return echo === 'likely' || echo === 'certain' || state === 'done';
}

/** Calls `then` as soon as the write meets the condition, unless the returned function comes first. */
function once(
  write: RecordedWrite,
  isMet: (write: Write) => boolean,
  then: () => void,
): () => void {
  const check = (): void => {
    if (!isMet(write.record)) return;
    stop();
    then();
  };
  const stop = write.watch(check);
  check();
  return stop;
}

function resolveWithState(
  write: RecordedWrite,
  isMet: (write: Write) => boolean,
  answer: Deferred,
): () => void {
  return once(write, isMet, () => answer.resolve(write.reported()));
}

function whenDelivered(
  { record, reported }: RecordedWrite,
  outcome: Deferred,
  queue: WriteQueue,
  wait: number,
  hasTriggers = false,
): Promise<unknown> {
  const giveUp = (): void => {
    const state = reported();
    const isTrigger = hasTriggers && state === undefined;
    // A device need not report a value that it has already.
    if (record.echo !== 'none' || isTrigger || record.isEchoedBy(state)) outcome.resolve(state);
    else outcome.reject(new NoReport(`The device reported no state within ${wait} ms.`));
  };
  const timer = setTimeout(giveUp, wait);
  const stopWatching = queue.whileUp(outcome.reject);
  return outcome.promise.finally(() => {
    clearTimeout(timer);
    stopWatching();
  });
}
