import { ɵmessageOf as messageOf } from 'ngx-aux';
import { Backend } from '../backend';
import { backoff } from '../shared/backoff';
import { StoreHost, followConfirms } from '../shared/recorded-writes';
import { Attempt } from './attempt';
import { echoAsReply, reportAsReply } from './missing-replies';
import { RemoteSettings } from './remote-options';
import { Protocol } from './session';
import { Watches } from './watches';
import { WriteQueue } from './write-queue';

/** All that the backends of real devices have in common: how they behave when a link fails. */
export function remoteBackend(settings: RemoteSettings, protocol: Protocol): Backend {
  const watches = new Watches();
  const writes = new WriteQueue(settings);

  const keepLinkUp = (host: StoreHost): (() => void) => {
    const { reconnect, timeout } = settings;
    const confirmOf = followConfirms(host);
    let attempt: Attempt;
    let retry: ReturnType<typeof setTimeout> | undefined;
    let failures = 0;

    const lost = (cause: unknown): void => {
      writes.stop();
      watches.moveTo(undefined);
      failures++;
      if (reconnect) {
        retry = setTimeout(openSession, backoff(failures, reconnect.delay, reconnect.maxDelay));
      }
      const isNewOutage = failures === 1;
      host.setStatus('offline');
      if (isNewOutage) host.report(new Error(`The link is down. ${messageOf(cause)}`, { cause }));
    };
    const openSession = (): void => {
      const current = (attempt = new Attempt(timeout, {
        opened(session) {
          watches.moveTo(session);
          writes.start((path, value, reply) =>
            session.set(path, value, reply, confirmOf(path) ?? settings.confirm),
          );
          if (!current.lifetime.closed) host.setStatus('online');
        },
        // Not on opening, or a server that accepts and then drops would be hammered.
        proven: () => (failures = 0),
        resync: (session) => watches.moveTo(session),
        report: (problem) => host.report(problem),
        lost,
      }));
      (async () => protocol.open(current))().catch((error: unknown) => current.lost(error));
    };

    openSession();
    return () => {
      clearTimeout(retry);
      watches.moveTo(undefined);
      writes.close();
      attempt.lifetime.unsubscribe();
    };
  };

  return {
    confirm: settings.confirm,
    open(host: StoreHost) {
      const { reportTimeout, mayOmitReplies } = protocol;
      if (reportTimeout) host.wrapWrites?.(reportAsReply(reportTimeout, writes));
      if (mayOmitReplies) host.wrapWrites?.(echoAsReply);
      host.setStatus('connecting');
      return host.isBrowser ? keepLinkUp(host) : () => writes.close();
    },
    observe(path, observer) {
      protocol.checkPath?.(path);
      return watches.add(path, observer);
    },
    set(path, value) {
      protocol.checkPath?.(path);
      return writes.write(path, value);
    },
  };
}
