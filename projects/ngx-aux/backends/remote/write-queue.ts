import { AuxAuthor, ɵcopyOf as copyOf, ɵisPlainData as isPlainData } from 'ngx-aux';
import { Subscription, TeardownLogic, noop } from 'rxjs';
import { PathFilter } from '../backend';
import { Countdown } from '../shared/countdown';
import { Deferred, deferred } from '../shared/deferred';
import { NoAnswer } from '../shared/no-answer';
import { RecordedWrite } from '../shared/recorded-writes';
import { Requester, Requesters } from '../shared/requesters';
import { stopwatch } from '../shared/stopwatch';
import { Unsent, replaces } from '../shared/whole-values';
import { Reply } from './session';

const ENDED = 'The link ended before the write was answered.';

/** How many writes to one path may wait. */
const MAX_WAITING = 1000;

/** After this many timeouts in a row, calls that still wait would come too late to be meant. */
const MAX_TIMEOUTS = 2;

/** A hand's write is urgent, and so are the earlier ones to its path, which it must not overtake. */
const HAND: Requester = { queued: (urge) => (urge?.(true), noop) };

/** What a write resolves with if its protocol has no answer for it. */
export const NO_ANSWER = Symbol('no answer');

/** A write, as its backend knows it. */
export interface QueuedWrite extends Pick<Unsent, 'value' | 'isWhole'> {
  readonly path: string;
  /** Absent if it did not come through the store. */
  readonly recorded?: RecordedWrite;
}

export type Send = (write: QueuedWrite, reply: Reply) => TeardownLogic;

interface Limits {
  readonly maxInFlight: number;
  /** Left out, whoever sends keeps the time, and rejects with `NoAnswer`. */
  readonly timeout?: number;
  /** How long a write may wait for a link. Left out, it may not. */
  readonly maxAge?: number;
}

interface Waiting extends QueuedWrite, Unsent {
  /** How long ago it was made, in ms. */
  readonly age: () => number;
  /** Shared with the writes that this one has replaced. */
  readonly answer: Deferred;
  expiry?: ReturnType<typeof setTimeout>;
}

/** The writes to one path. */
interface Lane {
  readonly path: string;
  waiting: Waiting[];
  inFlight: number;
  timeouts: number;
  /** Made by the first write of a hand, or the first that is held up. */
  hands?: Requesters;
  isAdvancing?: boolean;
}

/**
 * Settles every write, in bounded time and space. Each path has a few writes under way at most.
 * Behind them a whole value replaces the one before it, and all others wait in order.
 */
export class WriteQueue {
  /** How many writes it has been given. */
  count = 0;

  private send?: Send;
  private readonly lanes = new Map<string, Lane>();
  /** Each with its path. */
  private readonly unanswered = new Map<Pick<Reply, 'reject'>, string | undefined>();

  constructor(private readonly limits: Limits) {}

  write({ path, value, isWhole, recorded }: QueuedWrite): Promise<unknown> {
    this.count++;
    const lane = this.lanes.get(path) ?? { path, waiting: [], inFlight: 0, timeouts: 0 };
    this.lanes.set(path, lane);
    const mover = recorded?.record.terms.isMove ? recorded.record.author : undefined;
    const last = lane.waiting.at(-1);
    const isReplacing = last && replaces({ value, isWhole, mover }, last);
    const replaced = isReplacing ? lane.waiting.pop() : undefined;
    if (lane.waiting.length >= MAX_WAITING) {
      throw new RangeError(`${MAX_WAITING} writes are waiting already, so nothing was sent.`);
    }
    clearTimeout(replaced?.expiry);
    const answer = replaced?.answer ?? deferred();
    // The caller may go on to change its object for the next part.
    const kept = isWhole || !isPlainData(value) ? value : copyOf(value);
    const waiting = { path, value: kept, isWhole, recorded, mover, answer, age: stopwatch() };
    lane.waiting.push(waiting);
    if (isByHand(recorded?.record.author)) {
      const remove = (lane.hands ??= new Requesters()).add(HAND);
      answer.promise.then(remove, remove);
    }
    if (this.send) this.advance(lane);
    else this.keepOffline(lane, [waiting]);
    return answer.promise;
  }

  /** Rejects a write that was delivered if the link ends. The returned function ends that. */
  whileUp(reject: Reply['reject']): () => void {
    const waiter = { reject };
    if (this.send) this.unanswered.set(waiter, undefined);
    else reject(new Error(ENDED));
    return () => this.unanswered.delete(waiter);
  }

  /** The link is up. */
  start(send: Send): void {
    const { maxAge = Infinity } = this.limits;
    this.send = send;
    for (const lane of [...this.lanes.values()]) {
      for (const waiting of lane.waiting) {
        clearTimeout(waiting.expiry);
        waiting.expiry = undefined;
      }
      // The timer is late if the computer has slept.
      this.expire(
        lane,
        lane.waiting.filter(({ age }) => age() > maxAge),
      );
    }
  }

  /** The link is down. What was under way is never sent again, since it may have arrived. */
  stop(): void {
    this.send = undefined;
    for (const reply of [...this.unanswered.keys()]) reply.reject(new Error(ENDED));
    for (const lane of [...this.lanes.values()]) this.keepOffline(lane, lane.waiting);
  }

  /** These paths now stand for something else, so their writes must go no further. */
  withdraw(isAffected: PathFilter): void {
    const reason = 'The address has come to stand for something else, so the write was given up.';
    for (const lane of [...this.lanes.values()]) {
      if (isAffected(lane.path)) this.drop(lane, lane.waiting, reason);
    }
    for (const [reply, path] of [...this.unanswered]) {
      if (path !== undefined && isAffected(path)) reply.reject(new Error(reason));
    }
  }

  /** No link will come any more. */
  close(): void {
    for (const lane of [...this.lanes.values()]) {
      this.drop(lane, lane.waiting, 'The backend was closed.');
    }
    this.stop();
  }

  private keepOffline(lane: Lane, writes: readonly Waiting[]): void {
    const { maxAge } = this.limits;
    if (maxAge === undefined) {
      return this.drop(lane, writes, 'The link is down, so nothing was sent.');
    }
    for (const write of writes) {
      write.expiry ??= setTimeout(() => this.expire(lane, [write]), maxAge - write.age());
    }
  }

  private expire(lane: Lane, writes: readonly Waiting[]): void {
    const reason = `The link was down for over ${this.limits.maxAge} ms, so nothing was sent.`;
    this.drop(lane, writes, reason);
  }

  private drop(lane: Lane, writes: readonly Waiting[], reason: string): void {
    const dropped = new Set(writes);
    lane.waiting = lane.waiting.filter((write) => !dropped.has(write));
    for (const { expiry, answer } of dropped) {
      clearTimeout(expiry);
      answer.reject(new Error(reason));
    }
    this.advance(lane);
  }

  private advance(lane: Lane): void {
    // A write that is answered at once would otherwise deepen the stack for each that follows.
    if (lane.isAdvancing) return;
    lane.isAdvancing = true;
    while (this.send && lane.waiting.length > 0 && lane.inFlight < this.limits.maxInFlight) {
      lane.inFlight++;
      this.dispatch(lane, lane.waiting.shift()!, this.send);
    }
    lane.isAdvancing = false;
    const isIdle = lane.inFlight === 0 && lane.waiting.length === 0;
    if (isIdle && this.lanes.get(lane.path) === lane) this.lanes.delete(lane.path);
  }

  private dispatch(lane: Lane, write: Waiting, send: Send): void {
    const { timeout } = this.limits;
    const clock = timeout
      ? new Countdown(timeout, () => reply.reject(new NoAnswer(timeout)))
      : undefined;
    const attempt = new Subscription(() => clock?.cancel());
    let isDelivered = false;
    const delivered = (): void => {
      if (isDelivered) return;
      isDelivered = true;
      lane.inFlight--;
      this.advance(lane);
    };
    const settle = (tell: (outcome: unknown) => void) => (outcome: unknown) => {
      if (!this.unanswered.delete(reply)) return;
      tell(outcome);
      this.noteOutcome(lane, outcome);
      // The next write starts first, and so keeps what this one has set up.
      delivered();
      attempt.unsubscribe();
    };
    const reply: Reply = {
      resolve: settle(write.answer.resolve),
      reject: settle(write.answer.reject),
      delivered,
      unanswered: () => reply.resolve(NO_ANSWER),
      queued(urge) {
        const holdup = new Subscription();
        attempt.add(holdup);
        holdup.add(clock?.pause());
        holdup.add(write.recorded?.postpone());
        holdup.add((lane.hands ??= new Requesters()).queued(urge));
        return () => holdup.unsubscribe();
      },
    };
    this.unanswered.set(reply, lane.path);
    try {
      attempt.add(send(write, reply));
    } catch (error) {
      reply.reject(error);
    }
  }

  private noteOutcome(lane: Lane, outcome: unknown): void {
    lane.timeouts = outcome instanceof NoAnswer ? lane.timeouts + 1 : 0;
    if (lane.timeouts < MAX_TIMEOUTS) return;
    const last = lane.waiting.at(-1);
    const late = lane.waiting.filter((write) => write !== last || write.isWhole === false);
    this.drop(lane, late, 'The writes before it got no answer, so nothing was sent.');
  }
}

/** What a hand causes, as in a group, is the user's too. */
function isByHand(author?: AuxAuthor): boolean {
  return author?.kind === 'hand' || author?.cause?.kind === 'hand';
}
