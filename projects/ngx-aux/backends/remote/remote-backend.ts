import { ɵmessageOf as messageOf } from 'ngx-aux';
import { Backend, BackendFactory } from '../backend';
import { backoff } from '../shared/backoff';
import { checkFunction } from '../shared/checks';
import { RecordedWrite, StoreHost } from '../shared/recorded-writes';
import { Attempt } from './attempt';
import { DescribedPaths } from './described-paths';
import { echoAsReply, reportAsReply, reportForUnanswered } from './missing-replies';
import { withMessage } from './reason';
import { Refusals } from './refusals';
import { RemoteOptions, RemoteSettings, remoteOptions, remoteSettings } from './remote-options';
import { Protocol } from './session';
import { Watches } from './watches';
import { WriteQueue } from './write-queue';

/**
 * Makes a backend of a protocol on any transport. It reconnects, notices silence, marks values
 * stale, subscribes again and settles every write.
 */
export function remoteBackend(options: RemoteOptions, protocol: Protocol): BackendFactory {
  const settings = remoteSettings(remoteOptions('remoteBackend', options));
  checkFunction(`The protocol's "open"`, protocol?.open);
  return () => linkedBackend(settings, protocol);
}

function linkedBackend(settings: RemoteSettings, protocol: Protocol): Backend {
  const watches = new Watches();
  const described = protocol.hasDescriptions ? new DescribedPaths(settings.describe) : undefined;
  const writes = new WriteQueue(settings);
  const refusals = new Refusals();
  const isWhole = (path: string, value: unknown): boolean | undefined =>
    settings.isWhole?.(path, value) ?? protocol.isWhole?.(path, value);
  let lastWriteTo: ((path: string) => RecordedWrite | undefined) | undefined;

  const keepLinkUp = (host: StoreHost): (() => void) => {
    const { reconnect, timeout } = settings;
    let attempt: Attempt;
    let retry: ReturnType<typeof setTimeout> | undefined;
    let failures = 0;

    const lost = (cause: unknown): void => {
      writes.stop();
      described?.moveTo(undefined);
      watches.moveTo(undefined);
      failures++;
      if (reconnect) {
        retry = setTimeout(openSession, backoff(failures, reconnect.delay, reconnect.maxDelay));
      }
      const isNewOutage = failures === 1;
      host.setStatus('offline');
      const error = new Error(`The link is down. ${messageOf(withMessage(cause))}`, { cause });
      if (isNewOutage) host.report(error);
      else host.note?.(error);
    };
    const openSession = (): void => {
      const current = (attempt = new Attempt(timeout, {
        opened(session) {
          described?.moveTo(session);
          watches.moveTo(session);
          writes.start(({ path, value, recorded }, reply) =>
            session.set(
              path,
              value,
              { ...reply, reject: (error) => reply.reject(withMessage(error)) },
              recorded?.record.terms.confirm ?? settings.confirm,
            ),
          );
          if (!current.lifetime.closed) host.setStatus('online');
        },
        // Not on opening, or a server that accepts and then drops would be hammered.
        proven: () => (failures = 0),
        resync: (session, ...isOutdated) =>
          session.resync ? session.resync(...isOutdated) : watches.moveTo(session),
        outdated: (isAffected) => host.outdate?.(isAffected),
        reassigned(isAffected) {
          host.reassign?.(isAffected);
          writes.withdraw(isAffected);
        },
        report: (problem) => host.report(problem),
        refused: (path, reason) => refusals.tell(path, withMessage(reason)),
        lost,
      }));
      (async () => protocol.open(current))().catch((error: unknown) => current.lost(error));
    };

    openSession();
    return () => {
      clearTimeout(retry);
      described?.moveTo(undefined);
      watches.moveTo(undefined);
      writes.close();
      attempt.lifetime.unsubscribe();
    };
  };

  return {
    confirm: settings.confirm,
    describe: described?.describe ?? settings.describe,
    isWhole,
    took: settings.took,
    open(host: StoreHost) {
      const { reportTimeout, mayOmitReplies } = protocol;
      const timeoutOf = typeof reportTimeout === 'function' ? reportTimeout : () => reportTimeout;
      host.wrapWrites?.(
        reportTimeout
          ? reportAsReply(timeoutOf, writes, refusals)
          : reportForUnanswered(writes, mayOmitReplies),
      );
      if (mayOmitReplies) host.wrapWrites?.(echoAsReply);
      lastWriteTo = host.takeWrites?.();
      host.setStatus('connecting');
      return host.isBrowser ? keepLinkUp(host) : () => writes.close();
    },
    observe(path, observer) {
      protocol.checkPath?.(path);
      return watches.add(path, observer);
    },
    set(path, value, recorded = lastWriteTo?.(path)) {
      protocol.checkPath?.(path);
      return writes.write({
        path,
        value,
        isWhole: isWhole(path, value),
        recorded,
      });
    },
  };
}
