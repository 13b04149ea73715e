import { AuxConfirm, ɵFollower as Follower, ɵWrite as Write } from 'ngx-aux';
import { Entry } from './entry';
import { write } from './write';

/** An address as the directives see it. */
export class AddressTarget {
  readonly isAddress = true;

  constructor(readonly entry: Entry) {}

  get ledger(): Entry['ledger'] {
    return this.entry.ledger;
  }

  get label(): string {
    return this.entry.label;
  }

  get isAwaited(): boolean {
    const { status, value } = this.entry;
    return value === undefined && status !== 'empty' && status !== 'error';
  }

  get silentFor(): number | undefined {
    return this.entry.silence?.lasted;
  }

  get isStale(): boolean {
    return this.entry.isStale || this.entry.error !== undefined;
  }

  get confirm(): AuxConfirm | undefined {
    return this.entry.backend?.confirm;
  }

  get settle(): number | undefined {
    return this.entry.backend?.settle;
  }

  stayedSilent(settle: number, report?: (error: unknown) => void): void {
    const { entry } = this;
    const silence = (entry.silence ??= { lasted: 0, isTold: false });
    // The silence of a link that is not up says nothing of the address.
    const isUp = entry.route?.registration.status === 'online' && !entry.isStale;
    if (isUp) silence.lasted = Math.max(silence.lasted, settle);
    if (!report || silence.isTold) return;
    silence.isTold = true;
    const remedy = isUp
      ? 'Check the address. If it never reports, bind it with "writeonly: true"; if it is slow, raise "settle".'
      : 'Its device is not connected.';
    report(
      new Error(
        `${this.label} reported no value within ${settle} ms, and the user's input was ignored meanwhile. ${remedy}`,
      ),
    );
  }

  follow(follower: Follower): () => void {
    return this.entry.listen(follower);
  }

  write(value: unknown, terms: Write['terms']): Promise<unknown> {
    return write(this.entry, value, {}, terms);
  }
}
