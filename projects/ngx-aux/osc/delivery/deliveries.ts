import { Pacer, PathFilter } from 'ngx-aux/backends';
import { AddressWrites } from './address-writes';
import { Destination, Parcel } from './parcel';

/** Writes to further addresses wait, so that the recall of a scene does not flood the device. */
const MAX_ADDRESSES = 32;

/** So many more may be under way for the user's own hands. */
const SPARE = 8;

/** The writes of one session that are not yet sure to stand, by address. */
export class Deliveries {
  private readonly addresses = new Map<string, AddressWrites>();
  private readonly pacer = new Pacer(MAX_ADDRESSES, SPARE);

  /** @param values Where the device's values are kept. */
  constructor(
    private readonly destinationOf: (path: string) => Destination,
    private readonly values: {
      report(path: string, value: unknown): void;
      reported(path: string): unknown;
    },
  ) {}

  /** The addresses with writes that the device has yet to answer. */
  get underWay(): string[] {
    return [...this.addresses].flatMap(([path, writes]) => (writes.isUnderWay ? path : []));
  }

  add(path: string, parcel: Parcel): void {
    const { addresses, values } = this;
    const writes =
      addresses.get(path) ??
      new AddressWrites(this.destinationOf(path), this.pacer, values.reported(path), {
        report: (value) => values.report(path, value),
        ended: () => addresses.delete(path),
      });
    addresses.set(path, writes);
    writes.add(parcel);
  }

  /** Passes a value of the device on. */
  hear(path: string, value: unknown): void {
    const writes = this.addresses.size > 0 && this.addresses.get(path);
    if (writes) writes.hear(value);
    else this.values.report(path, value);
  }

  /** Tells whether there was a write to refuse. */
  refuse(path: string, error: Error): boolean {
    return this.addresses.get(path)?.refuse(error) ?? false;
  }

  /** Sends nothing more to these addresses by itself. */
  forget(isAffected: PathFilter): void {
    for (const [path, writes] of this.addresses) if (isAffected(path)) writes.forget();
  }
}
