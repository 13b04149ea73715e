// What follows from a profile's members.
import { describeValue } from 'ngx-aux/backends';
import { checkMessage } from './arguments';
import { OscDevice, OscProfile } from './osc-profile';

/** A spread copies this of a function, and nothing else. */
const IS_FUNCTION = /* @__PURE__ */ Symbol();

/** Marks a function that makes a profile for each session, so that a spread of it can be refused. */
export function perSession(create: () => OscProfile): OscDevice {
  return Object.assign(create, { [IS_FUNCTION]: true });
}

export function profileOf(device: OscDevice): OscProfile {
  const profile = typeof device === 'function' ? device() : device;
  if (typeof profile === 'function') {
    throw new TypeError('"device" must be a profile. Call the function, as in ardour().');
  }
  if (IS_FUNCTION in profile) {
    throw new TypeError('That profile is a function, and cannot be spread. Use extendProfile().');
  }
  const { poll, lease, ping } = profile;
  if (ping) checkMessage(ping, `A profile's "ping"`);
  for (const name of ['greeting', 'renewal', 'readAll'] as const) {
    for (const message of profile[name] ?? []) {
      if (message) checkMessage(message, `Each item of a profile's "${name}"`);
    }
  }
  if (typeof poll !== 'function') checkDuration('poll', poll);
  checkDuration('lease', lease);
  return profile;
}

export function canRead({ read, readAll }: OscProfile): boolean {
  return read !== undefined || readAll !== undefined;
}

export function pollOf(profile: OscProfile, path: string): number | undefined {
  return typeof profile.poll === 'function' ? profile.poll(path) : profile.poll;
}

/** Throws for a path that is no address, or is known not to work. */
export function checkPath(profile: OscProfile, path: string): string {
  if (!/^[/#]\P{Cc}*$/u.test(path)) {
    throw new TypeError(
      `${describeValue(path)} is no OSC address. One starts with a slash, as in "desk:/ch/01/mix/fader".`,
    );
  }
  const reason = profile.unsupported?.(path);
  if (reason) throw new Error(reason);
  return path;
}

function checkDuration(name: string, value: unknown): void {
  if (value === undefined || (typeof value === 'number' && value > 0)) return;
  throw new TypeError(
    `A profile's "${name}" must be a number of milliseconds above 0, not ${describeValue(value)}.`,
  );
}
