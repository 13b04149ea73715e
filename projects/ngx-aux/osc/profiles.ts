// What follows from a profile's members.
import { describeValue } from 'ngx-aux/backends';
import { OscDevice, OscProfile } from './osc-profile';

export function profileOf(device: OscDevice): OscProfile {
  const profile = typeof device === 'function' ? device() : device;
  if (typeof profile === 'function') {
    throw new TypeError('"device" must be a profile. Call the function, as in ardour().');
  }
  const { poll, lease } = profile;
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
