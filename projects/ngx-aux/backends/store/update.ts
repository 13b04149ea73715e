import { ɵerrorAt as errorAt, ɵhasMethod as hasMethod } from 'ngx-aux';
import { Subscription } from 'rxjs';
import { Deferred, deferred } from '../shared/deferred';
import { withPart } from '../shared/whole-values';
import { Entry, WaitingUpdates } from './entry';
import { SetOptions, write } from './write';

type Apply = () => Promise<unknown>;

/** Writes `change(expected)`: at once if the address has a current value, and else once it has been read. */
export function update(
  entry: Entry,
  change: (expected: unknown) => unknown,
  options: SetOptions,
): Promise<unknown> {
  const { ledger, owner } = entry;
  const isWritten = (): boolean => ledger.isPending && !entry.expectsPart;
  const expected = (): unknown => {
    if (isWritten()) return ledger.expected;
    const value = entry.read();
    return ledger.isPending && value !== undefined ? withPart(value, ledger.expected) : value;
  };
  const apply = (): Promise<unknown> =>
    attempt(entry, () => {
      const value = change(expected());
      if (!hasMethod(value, 'then')) return write(entry, value, options);
      throw new TypeError('The change must give the new value, not a promise.');
    });
  return owner.environment.outside(() =>
    attempt(entry, () => {
      if (!entry.route) throw owner.registry.missing(entry.address.backend);
      const isCurrent = !entry.isStale && !isUncertain(entry);
      const isKnown = isWritten() || (isCurrent && expected() !== undefined);
      if (!entry.updates && isKnown) return apply();
      return (entry.updates ??= new UpdateQueue(entry)).add(apply);
    }),
  );
}

/** Reads an address, and then applies its updates in the order in which they were made. */
class UpdateQueue implements WaitingUpdates {
  private readonly queue: { apply: Apply; answer: Deferred }[] = [];
  private readonly waiting = new Subscription();
  private readonly stopReading: () => void;
  private isRereading: boolean;

  constructor(private readonly entry: Entry) {
    const { settle } = entry.terms;
    const isOutdated = entry.isPolled && entry.isStale;
    this.isRereading = isOutdated || isUncertain(entry);
    this.stopReading = entry.listen({ receive: () => undefined, isForWrite: true });
    // This also puts a read that waits its turn first.
    if (entry.isPolled && (this.isRereading || entry.feed.status === 'waiting'))
      void entry.poller.refresh(isOutdated).then(() => this.reread());
    this.waiting.add(entry.feed.changes.subscribe(() => this.check()));
    const giveUp = (): void => {
      const value = entry.value === undefined ? 'value' : 'current value';
      this.refuse(`It had no ${value} to change within ${settle} ms.`);
    };
    this.waiting.add(entry.feed.holdups.after(settle, giveUp));
  }

  add(apply: Apply): Promise<unknown> {
    const answer = deferred();
    this.queue.push({ apply, answer });
    this.check();
    return answer.promise;
  }

  replace(answer: Promise<unknown>): void {
    this.end(() => answer);
  }

  private reread(): void {
    const { error } = this.entry.feed;
    if (this.isRereading && error !== undefined) return this.refuse(error);
    this.isRereading = false;
    this.check();
  }

  private check(): void {
    if (this.isRereading) return;
    const { value, backend, address, owner, feed } = this.entry;
    const { status, isStale, error } = feed;
    if ((value !== undefined && !isStale) || status === 'empty') this.end((apply) => apply());
    else if (error !== undefined) this.refuse(error);
    else if (!backend) this.refuse(owner.registry.missing(address.backend));
  }

  private refuse(cause: unknown): void {
    this.end(() => Promise.reject(failure(this.entry, cause)));
  }

  private end(answerTo: (apply: Apply) => Promise<unknown>): void {
    if (this.waiting.closed) return;
    this.waiting.unsubscribe();
    if (this.entry.updates === this) this.entry.updates = undefined;
    for (const { apply, answer } of this.queue) {
      // Reading lasts as long as the writes, so that an update in the meantime finds a value.
      const written = answerTo(apply);
      answer.resolve(
        answer === this.queue.at(-1)?.answer ? written.finally(this.stopReading) : written,
      );
    }
  }
}

/** With no subscriber, nothing has read what the last write has left. */
function isUncertain(entry: Entry): boolean {
  return entry.isPolled && !entry.hasListeners && entry.poller.isUncertain;
}

function attempt(entry: Entry, work: Apply): Promise<unknown> {
  try {
    return work();
  } catch (error) {
    return Promise.reject(failure(entry, error));
  }
}

function failure(entry: Entry, cause: unknown): Error {
  return errorAt(`Cannot update ${entry.label}`, cause);
}
