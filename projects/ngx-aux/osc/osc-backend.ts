import {
  Backend,
  BackendFactory,
  OptionKind,
  SocketOptions,
  describeValue,
  remoteOptions,
  socketBackend,
} from 'ngx-aux/backends';
import { from, isObservable, map } from 'rxjs';
import { OscDevice, OscProfile } from './osc-profile';
import { OscSession, canRead } from './osc-session';
import { OscMessage } from './packets';

/** The options of `oscBackend`. */
export interface OscOptions extends SocketOptions {
  /** The device's manners, such as `ardour()`. Left out, writes go out and stand. */
  readonly device?: OscDevice;
  /** The OSC types of the arguments at an address, such as `'i'` or `'iif'`. It overrules `device`. */
  readonly types?: (path: string) => string | undefined;
  /** Sends the messages of one moment as a bundle, up to 20. Not every device takes bundles. */
  readonly bundle?: boolean;
  /** A longer packet is reported and dropped unread. The default is 65,536 bytes. */
  readonly maxFrameSize?: number;
}

/** A control must not fall back while its write is still being sent again, in ms. */
const SETTLE = 6000;

/** A second of a drag, so that on a slow link its last write does not wait for room. */
const MAX_IN_FLIGHT = 64;

const OPTIONS: Record<string, OptionKind> = {
  url: 'any',
  protocols: 'any',
  maxFrameSize: 'count',
  device: 'object or function',
  types: 'function',
  bundle: 'boolean',
};

/** Talks OSC in the binary frames of a WebSocket, such as `ngx-aux-bridge` offers. A path is an OSC address. */
export function oscBackend(options: OscOptions): BackendFactory {
  const link = remoteOptions('oscBackend', options, OPTIONS);
  const { url, protocols, maxFrameSize = 65_536, device = {}, types, bundle } = options;
  const newProfile = (): OscProfile => {
    const profile = typeof device === 'function' ? device() : device;
    if (typeof profile === 'function')
      throw new TypeError('"device" must be a profile. Call the function, as in ardour().');
    return {
      ...profile,
      describe: profile.describe?.bind(profile),
      took: link.took ?? profile.took?.bind(profile),
      types: (path, ...more) => types?.(path) ?? profile.types?.(path, ...more),
    };
  };
  const profile = newProfile();
  const isPlain = !canRead(profile);
  // Of several arguments, the first may name what the others set.
  const isWhole: OscOptions['isWhole'] = (path, value) =>
    link.isWhole?.(path, value) ??
    !(Array.isArray(value) || value === null || profile.isAction?.(path));
  const { confirm = isPlain ? 'none' : 'reply', maxInFlight = MAX_IN_FLIGHT } = link;
  const describe = withProfile(link.describe, profile);
  const create = socketBackend<OscMessage>(
    {
      ...link,
      confirm,
      maxInFlight,
      isWhole,
      took: profile.took,
      describe,
      url,
      protocols,
      maxFrameSize,
    },
    (socket, roundTrip) => ({
      ...new OscSession(socket, roundTrip, newProfile()).protocol(),
      batch: bundle,
    }),
  );
  return () => ({ ...withAddresses(create(), isPlain), settle: isPlain ? undefined : SETTLE });
}

function withProfile(given: Backend['describe'], profile: OscProfile): Backend['describe'] {
  return (path) => {
    const answer = given?.(path);
    if (!isObservable(answer) && !(answer && 'then' in answer))
      return answer ?? profile.describe?.(path);
    return from(answer).pipe(map((it) => it ?? profile.describe?.(path)));
  };
}

function withAddresses(backend: Backend, isPlain: boolean): Backend {
  return {
    ...backend,
    observe(path, observer) {
      let isKnown = false;
      const teardown = backend.observe(checkAddress(path), {
        next(value) {
          isKnown = true;
          observer.next(value);
        },
        error: (error) => observer.error(error),
      });
      // No first value is on its way, and a control would wait for one before it takes input.
      if (isPlain && !isKnown) observer.next(undefined);
      return teardown;
    },
    set: (path, value) => backend.set?.(checkAddress(path), value),
  };
}

function checkAddress(path: string): string {
  if (/^[/#]\P{Cc}*$/u.test(path)) return path;
  throw new TypeError(
    `${describeValue(path)} is no OSC address. One starts with a slash, as in "desk:/ch/01/mix/fader".`,
  );
}
