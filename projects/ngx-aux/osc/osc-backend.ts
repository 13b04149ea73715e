import {
  Backend,
  BackendFactory,
  OptionKind,
  SocketOptions,
  remoteOptions,
  socketBackend,
} from 'ngx-aux/backends';
import { GivenDescriptions } from './given-descriptions';
import { OscDevice, OscProfile } from './osc-profile';
import { OscSession } from './osc-session';
import { OscMessage } from './packets';
import { canRead, checkPath, profileOf } from './profiles';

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
  const given = new GivenDescriptions(link.describe);
  const withOptions = (profile: OscProfile): OscProfile => ({
    ...profile,
    describe: (path) => given.known(path) ?? profile.describe?.(path),
    took: link.took ?? profile.took?.bind(profile),
    types: (path, ...more) => types?.(path) ?? profile.types?.(path, ...more),
  });
  const own = profileOf(device);
  const profile = withOptions(own);
  const isPlain = !canRead(profile);
  // Of several arguments, the first may name what the others set.
  const isWhole: OscOptions['isWhole'] = (path, value) =>
    link.isWhole?.(path, value) ??
    !(Array.isArray(value) || value === null || profile.isAction?.(path));
  const { confirm = isPlain ? 'none' : 'reply', maxInFlight = MAX_IN_FLIGHT } = link;
  const describe = given.before(own);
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
      ...new OscSession(socket, roundTrip, withOptions(profileOf(device))).protocol(),
      batch: bundle,
    }),
  );
  return () => ({
    ...withAddresses(create(), profile, given),
    settle: isPlain ? undefined : SETTLE,
  });
}

function withAddresses(backend: Backend, profile: OscProfile, given: GivenDescriptions): Backend {
  const isPlain = !canRead(profile);
  return {
    ...backend,
    observe(path, observer) {
      let isKnown = false;
      const teardown = backend.observe(checkPath(profile, path), {
        queued: observer.queued,
        next(value) {
          isKnown = true;
          observer.next(value);
        },
        error: (error) => observer.error(error),
      });
      given.prepare(path);
      // No first value is on its way, and a control would wait for one before it takes input.
      if (isPlain && !isKnown) observer.next(undefined);
      return teardown;
    },
    set: (path, ...more) => backend.set?.(checkPath(profile, path), ...more),
  };
}
