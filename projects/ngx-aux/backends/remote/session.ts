import { AuxConfirm, AuxDescription } from 'ngx-aux';
import { Subscription, TeardownLogic } from 'rxjs';
import { ObserverFor, PathFilter } from '../backend';
import { Requester } from '../shared/requesters';

/** What a protocol offers over one open socket. */
export interface Session {
  /** Reports the value at `path`, now and on every change, until it is torn down. */
  observe<Side extends string = 'caller'>(path: string, observer: ObserverFor<Side>): TeardownLogic;
  /** Torn down when the write has settled, or has been given up. */
  set(path: string, value: unknown, reply: Reply, confirm?: AuxConfirm): TeardownLogic;
  /** For a protocol with `hasDescriptions`: tells what the device says of `path`, now and on every change. */
  describe?(path: string, tell: (description: AuxDescription | undefined) => void): TeardownLogic;
  /** Makes the other end say something. It runs when the link is quiet, and now and then besides. */
  ping(): void;
  /** Reminds the device of us. It runs five times in a `timeout`, and at least every 2 s. */
  renew?(): void;
  /** How long the device remembers `renew`, in ms: 5,000. After a longer gap, values are stale until they are reported again. */
  readonly lease?: number;
  /**
   * Catches up on missed values. Left out, every path is observed anew.
   * @param isOutdated Picks the paths that must be reported again, even if they have not changed.
   */
  resync?(isOutdated?: PathFilter): void;
}

/** How a protocol tells what became of a write. */
export interface Reply extends Requester {
  /** The device has dealt with the write. Report its new value first. */
  resolve(answer?: unknown): void;
  /** The write was refused, or lost. */
  reject(error: unknown): void;
  /** The write was sent, and no answer will come. The device's report then stands for one. */
  unanswered(): void;
  /** The write has left the link, though it has no answer yet. */
  delivered(): void;
}

/** How a protocol tells what becomes of one session. All is ignored once that has ended. */
export interface SessionHost {
  /** Closes when the session is given up. */
  readonly lifetime: Subscription;
  /** How long an answer may take, in ms. */
  readonly timeout: number;
  /** The device is ready for subscriptions and writes. */
  opened(session: Session): void;
  /** Something has arrived, so the link is alive. */
  heard(): void;
  /** The session has ended, or could not be opened. */
  lost(reason: unknown): void;
  /** A fault that the session survives. */
  report(problem: string): void;
  /** For a protocol with `reportTimeout`: the device has refused the oldest open write to this path. */
  refused?(path: string, reason: unknown): void;
  /** Values may have been missed, so all are to be subscribed to again: twice in a `timeout` at most. */
  resync(): void;
  /** Changes of these paths may have been missed. They are stale, and are subscribed to again at once. */
  outdate?(isAffected: PathFilter): void;
  /** As `outdate`, for paths that now stand for something else. Gestures on them end, and open writes are rejected. */
  reassign?(isAffected: PathFilter): void;
}

/** A way to talk to a device. */
export interface Protocol {
  /**
   * For a protocol that has no replies, and resolves a write when it has been delivered. The
   * device's report is then waited for this long, in ms, and stands for the reply. A function says
   * so for each path, and gives `undefined` for one that has no state.
   */
  readonly reportTimeout?: number | ((path: string) => number | undefined);
  /** `false` for a call or a part of a value, which no newer write may replace. The user's option comes first. */
  isWhole?(path: string, value: unknown): boolean | undefined;
  /**
   * For a protocol whose replies may stay out. The echo of a write then stands for its reply, and a
   * path that never has a value needs neither.
   */
  readonly mayOmitReplies?: boolean;
  /** Its sessions have `describe`, so controls wait for the device's description. */
  readonly hasDescriptions?: boolean;
  /** Makes one attempt. To throw or reject is to lose the session. */
  open(host: SessionHost): void | Promise<void>;
  /** Throws for a path that the protocol cannot carry. */
  checkPath?(path: string): void;
}
