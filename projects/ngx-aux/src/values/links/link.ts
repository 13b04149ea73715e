import { Observable, Subscription } from 'rxjs';
import { DynamicValue, Settable } from '../dynamic-value';
import { isEchoOf } from '../echoes';
import { originOf, sourceOf } from '../origins';
import { End, Reader, Sent } from './end';
import { OpenEchoes } from './open-echoes';

/** Ends that keep changing what they are given are left to differ after this many tries. */
const MAX_RETURNS = 4;

/** A device's value is corrected once it has rested this long, in ms: a hand may be moving it there. */
const QUIET = 500;

/** What a link does besides passing values on. */
export interface Passage<From, To> {
  readonly transform?: ((value: From) => To) | null;
  /** Drops what comes while `set` is still running. */
  readonly isOneAtATime?: boolean;
  readonly log?: (value: To) => void;
}

/**
 * Sets the values of one end on another. Each value carries the ends that it has been at, so that
 * its echo is not sent round to them again, however late that comes. Only what an end has finally
 * made of a value, as by rounding it, goes back.
 */
export class Link<From, To> implements Reader {
  private readonly source: End;
  readonly target: End;
  private readonly echoes: OpenEchoes;
  private readonly lifetime = new Subscription(() => {
    this.source.readers.delete(this);
    clearTimeout(this.withheld);
  });
  /** What the target has, as far as the links know. */
  private known: unknown;
  private passedAt = -Infinity;
  private withheld?: ReturnType<typeof setTimeout>;
  private isSetting = false;

  /** From now on it hears of writes, though it passes nothing before `start`. */
  constructor(
    private readonly from: Observable<From>,
    private readonly to: Settable<To>,
    private readonly passage: Passage<From, To>,
  ) {
    [this.source, this.target] = [End.of(from), End.of(to)];
    this.echoes = new OpenEchoes(this.source);
    this.source.readers.add(this);
    const { recent } = this.source;
    if (recent) this.expect(recent);
  }

  start(replay: boolean): void {
    let isReplay = true;
    const next = (value: From): void =>
      isReplay ? this.receiveReplay(value, replay) : this.receive(value);
    this.lifetime.add(this.from.subscribe(next));
    isReplay = false;
  }

  stop(): void {
    this.lifetime.unsubscribe();
  }

  expect(sent: Sent): void {
    const stop = sent.trail.find(({ end }) => end === this.target);
    if (stop) this.known = stop.value;
    this.echoes.add(sent);
  }

  forget(sent: Sent): void {
    this.echoes.delete(sent);
  }

  /** A device is not given another's last reading. The current one follows when that is back. */
  private get wouldSendStale(): boolean {
    let isStale = false;
    const staleness = originOf(this.to) && originOf(this.from)?.stale$;
    staleness?.subscribe((now) => (isStale = now)).unsubscribe();
    return isStale;
  }

  private receiveReplay(value: From, isWanted: boolean): void {
    const { source, target } = this;
    source.holdsValue = true;
    // What a control is joined to is no second user, so all its late values are echoes.
    source.isSlow ||= target.isControl && source.mayBeDevice;
    if (isWanted && !this.wouldSendStale) this.receive(value);
    else this.echoes.hear(value);
  }

  private receive(value: From): void {
    const { sent, isExact, isOutdated, isRepeat, isUnchanged } = this.echoes.hear(value);
    if (!sent?.trail.some(({ end }) => end === this.target)) {
      if (this.isRedundant(isUnchanged, sent)) return;
      clearTimeout(this.withheld);
      return this.pass(value, this.convert(value), sent);
    }
    if (isRepeat) return;
    clearTimeout(this.withheld);
    // The target has just had this from us, and has been given nothing else since.
    const isSettled = isExact && sent.returns > 0 && sent.at >= this.passedAt;
    if (isSettled || sent.returns > MAX_RETURNS) return;
    // The last try waits long, in case that it is a user who keeps changing the value.
    this.sendBack(value, sent, isOutdated || sent.returns === MAX_RETURNS);
  }

  /** In a ring of devices, a value that tells nothing new could overwrite one that does. */
  private isRedundant(isUnchanged?: boolean, sent?: Sent): boolean {
    const { source, target } = this;
    const saysItAgain = isUnchanged && source.holdsValue && source.mayBeDevice;
    const hasShorterWay = sent?.trail.some(({ end }) => end.feeds(target));
    return !!(saysItAgain || hasShorterWay) && target.mayBeDevice && target.reaches(source);
  }

  /** @param mayBeReplaced Another echo is awaited, though that may never come. */
  private sendBack(value: From, sent: Sent, mayBeReplaced: boolean): void {
    const { source, target } = this;
    const converted = this.convert(value);
    const send = (): void => {
      const hasIt = isEchoOf({ value: this.known }, converted);
      if (target.holdsValue && !target.isControl && hasIt) return;
      this.pass(value, converted, { trail: [], returns: sent.returns + 1 });
    };
    const sendAfter = (wait: number): void => {
      const resume = (): void =>
        target.isBusy || this.echoes.isAwaiting ? sendAfter(QUIET) : send();
      this.withheld = setTimeout(resume, wait);
    };
    if (mayBeReplaced) sendAfter(source.wait);
    else if (target.mayBeDevice && target.holdsValue) sendAfter(QUIET);
    else send();
  }

  private convert(value: From): To {
    const { transform } = this.passage;
    return transform ? transform(value) : (value as unknown as To);
  }

  private pass(value: From, converted: To, cause?: Pick<Sent, 'trail' | 'returns'>): void {
    if (this.isSetting && this.passage.isOneAtATime) return;
    const trail = [...(cause?.trail ?? []), { end: this.source, value: unpiped(this.from, value) }];
    const at = (this.passedAt = performance.now());
    this.known = converted;
    this.isSetting = true;
    try {
      this.passage.log?.(converted);
      const sent = { value: converted, trail, returns: cause?.returns ?? 0, at };
      this.target.write(sent, () => this.to.set(converted));
    } finally {
      this.isSetting = false;
    }
  }
}

/** What the dynamic value at the start of a pipe has. */
function unpiped(from: object | undefined, emitted: unknown): unknown {
  if (from instanceof DynamicValue) return from.hasValue ? from.value : emitted;
  return from ? unpiped(sourceOf(from), emitted) : emitted;
}
