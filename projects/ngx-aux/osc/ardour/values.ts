import { OscLink } from '../osc-profile';
import { NOISE } from './levels';

/** How many values are remembered. */
const MAX_KNOWN = 100_000;

/** What Ardour last said of each path. */
export class Values {
  private readonly known = new Map<string, unknown>();

  constructor(private readonly link: OscLink) {}

  get(path: string): unknown {
    return this.known.get(path);
  }

  /** Keeps a value that the backend reports by itself. */
  note(path: string, value: unknown): void {
    if (this.known.size < MAX_KNOWN) this.known.set(path, value);
  }

  report(path: string, value: unknown): void {
    this.note(path, value);
    this.link.report(path, value);
  }

  /** Reports the answer to a query. One that differs only by rounding is no change. */
  answer(path: string, value: unknown): void {
    const known = this.get(path);
    const isSame =
      typeof known === 'number' && typeof value === 'number' && Math.abs(known - value) < NOISE / 2;
    this.report(path, isSame ? known : value);
  }

  repeat(path: string): void {
    this.link.report(path, this.get(path));
  }

  forget(isAffected: (path: string) => boolean): void {
    for (const path of this.known.keys()) if (isAffected(path)) this.known.delete(path);
  }
}
