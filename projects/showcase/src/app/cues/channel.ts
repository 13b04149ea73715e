import { AuxScope } from 'ngx-aux/mixing';

/** One strip of a mixer, as a cue list sees it. */
export interface Channel {
  /** Tells it from another channel that may come to have its addresses. */
  readonly id: string;
  readonly name: string;
  /** What a cue stores of it. */
  readonly addresses: readonly string[];
}

export function addressesOf(channels: readonly Channel[]): string[] {
  return channels.flatMap((channel) => channel.addresses);
}

/** A list would not do, since `gain/1` is also the start of `gain/10`. */
export function scopeOf(channels: readonly Channel[]): AuxScope {
  const addresses = new Set(addressesOf(channels));
  return (address) => addresses.has(address);
}

/** Such as "Safe: Kick, Bass.", for the channels that have these addresses. With none it is empty. */
export function listed(
  label: string,
  addresses: readonly string[],
  channels: readonly Channel[],
): string {
  const given = new Set(addresses);
  const found = channels.filter((channel) => channel.addresses.some((it) => given.has(it)));
  return found.length > 0 ? `${label}: ${found.map(({ name }) => name).join(', ')}.` : '';
}
