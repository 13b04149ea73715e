import { OscLink } from '../osc-profile';
import { OscMessage } from '../packets';
import { stripOf } from './addresses';
import { Markers } from './markers';
import { askSends } from './sends';
import { askSetting } from './settings';
import { Surface } from './surface';
import { Values } from './values';

/** How many names each check asks for in turn, besides those that matter most. */
const NAMES_IN_TURN = 4;

/** A longer pause between the answers to two checks is an outage, in ms. */
const OUTAGE = 2500;

/** What follows a strip's name when Ardour reports the whole strip, and never after a rename. */
const AFTER_NAME = /^\/strip\/(group|hide|mute\/automation)\/\d+$/;

/**
 * Knows how many strips there are, and notices when a number comes to stand for another track.
 * Ardour gives a track no id, so its name has to do.
 */
export class StripList {
  count?: number;

  private readonly names = new Map<number, string>();
  private readonly vcas = new Set<number>();
  /** Strips that have just been given a new name, by a rename or not. */
  private readonly renamed = new Set<number>();
  /** The names that this page has written. */
  private readonly given = new Map<number, unknown>();
  /** Strips that were written since the last check. */
  private readonly written = new Set<number>();
  /** The highest number in the list that is being read. */
  private highest?: number;
  /** The last strip that Ardour has reported as a whole. */
  private lastWhole = 0;
  private turn = 0;
  /** Checks since the last strip has answered one. */
  private misses = 0;
  private checkedAt?: number;

  constructor(
    private readonly link: OscLink,
    private readonly markers: Markers,
    private readonly surface: Surface,
    private readonly values: Values,
    private readonly reassigned: (isAffected: (strip: number) => boolean) => void,
  ) {}

  lacks(strip: number): boolean {
    return strip > (this.count ?? Infinity);
  }

  isVca(strip: number): boolean {
    return this.vcas.has(strip);
  }

  noteWrite(path: string, value: unknown): void {
    const strip = stripOf(path);
    if (strip > 0) this.written.add(strip);
    if (path.startsWith('/strip/name/')) this.given.set(strip, value);
  }

  /** Asks for all strips. Ardour writes that to its log, so it needs a reason. */
  list(): void {
    if (this.highest === undefined) this.listUntilSure();
  }

  /** Looks for a reason, in case that Ardour's news of a change was lost. */
  check(): void {
    const { count, link, written } = this;
    if (count === undefined || this.highest !== undefined) return;
    for (let left = NAMES_IN_TURN; left > 0; left--) written.add((this.turn++ % count) + 1);
    for (const strip of written.add(count)) {
      if (strip > 0 && strip <= count)
        link.send(askSetting({ owner: `/strip/${strip}`, name: 'name' }));
    }
    written.clear();
    // Unlike other queries, this one puts no warning in Ardour's log if there is no such strip.
    link.send(
      askSends(count + 1),
      this.markers.next(() => this.checked()),
    );
  }

  /** Must see a message before its value is reported. */
  watch({ address, args }: OscMessage): void {
    if (address === '/heartbeat') return this.renamed.clear();
    if (address === '/strip/list') return this.rearranged();
    const strip = address === '/strip/sends' ? Number(args[0]) : stripOf(address);
    if (!(strip > 0)) return;

    if (address === `/strip/name/${strip}`) this.hearName(strip, String(args[0]));
    else if (address === `/strip/${strip}/name/value`) this.findName(strip, String(args[0]));
    else if (address === `/strip/${strip}`) this.hearEntry(strip, args);
    else if (AFTER_NAME.test(address)) this.hearWhole(strip);
    if (this.lacks(strip)) this.list();
  }

  /** Any entry may get lost, so it takes two lists that agree. */
  private listUntilSure(previous?: number): void {
    // With other settings, the list has another form and other numbers.
    this.highest = this.surface.isSetUp ? 0 : undefined;
    if (this.highest === undefined) return;
    const ended = (isMarked: boolean): void => {
      const isAnswered = isMarked && this.surface.isSetUp;
      const highest = this.highest ?? 0;
      const isSure = isAnswered && highest === previous;
      if (isSure || (isAnswered && highest > (this.count ?? 0))) this.setCount(highest);
      if (isSure) this.highest = undefined;
      else this.listUntilSure(isAnswered ? highest : previous);
    };
    this.link.send(['/strip'], this.markers.next(ended));
  }

  private setCount(count: number): void {
    const before = this.count ?? 0;
    this.count = count;
    this.misses = 0;
    this.checkedAt = undefined;
    for (let strip = before; strip > count; strip--) this.names.delete(strip);
    if (count < before) this.reassigned((strip) => strip > count);
    this.values.report('/strip/count', count);
  }

  private checked(): void {
    const now = performance.now();
    if (now - (this.checkedAt ?? now) > OUTAGE || (this.count && ++this.misses > 2)) this.list();
    this.checkedAt = now;
  }

  /** Ardour has reported all strips, in order, since something about one of them has changed. */
  private rearranged(): void {
    for (const strip of this.renamed) this.replace(strip);
    if (this.lastWhole !== this.count) this.list();
    this.lastWhole = 0;
  }

  private hearWhole(strip: number): void {
    this.lastWhole = strip;
    if (this.renamed.has(strip)) this.replace(strip);
  }

  private hearEntry(strip: number, [kind, name]: readonly unknown[]): void {
    if (this.highest !== undefined) this.highest = Math.max(this.highest, strip);
    if (kind === 'V') this.vcas.add(strip);
    else this.vcas.delete(strip);
    this.findName(strip, String(name));
    this.values.report(`/strip/name/${strip}`, name);
  }

  private hearName(strip: number, name: string): void {
    if (this.isNew(strip, name)) this.renamed.add(strip);
    else this.renamed.delete(strip);
  }

  /** The report of this name was lost, so a rename cannot be told from another track. */
  private findName(strip: number, name: string): void {
    if (strip === this.count) this.misses = 0;
    if (this.isNew(strip, name) && name !== this.given.get(strip)) this.replace(strip);
  }

  private isNew(strip: number, name: string): boolean {
    const known = this.names.get(strip);
    this.names.set(strip, name);
    return known !== undefined && known !== name;
  }

  private replace(strip: number): void {
    this.renamed.delete(strip);
    this.given.delete(strip);
    this.reassigned((other) => other === strip);
    this.list();
  }
}
