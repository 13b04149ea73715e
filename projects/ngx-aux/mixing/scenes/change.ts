import { AuxAuthor, AuxOpenWrite, AuxParameter } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';
import { Subscription } from 'rxjs';
import { RunningFades } from '../fades/running-fades';
import { UNREACHABLE, errorOf } from '../shared/checks';
import { inUnits, isNear, isSame } from '../shared/comparing';
import { checkFit, whyUnwritable } from './fit';
import { AuxOutcome } from './outcomes';
import { Setting } from './setting';

/** What the changes of one recall share. */
export interface ChangeContext {
  readonly author: AuxAuthor;
  readonly fades: RunningFades;
  readonly curve: (time: number) => number;
}

/** One address on its way to a scene's value. Once it has an outcome, it writes nothing more. */
export class Change extends Setting {
  readonly lifetime = new Subscription();
  outcome?: AuxOutcome;
  error?: Error;
  /** Resolves when its value has been read, or cannot be. */
  known: Promise<void> = Promise.resolve();
  /** Resolves when its last write has been made, or none will be. */
  readonly sent: Promise<void>;

  private markSent!: () => void;
  private lastWrite?: AuxOpenWrite;
  private completion?: Promise<void>;

  /** @param isExpected Whether a value may be overwritten. Left out, any may. */
  constructor(
    parameter: AuxParameter,
    wanted: unknown,
    private readonly context: ChangeContext,
    private readonly isExpected?: (current: unknown) => boolean,
  ) {
    super(parameter, wanted);
    this.sent = new Promise((resolve) => this.lifetime.add((this.markSent = resolve)));
  }

  /** Gives way to anybody of this page who comes later, and follows the parameter until the returned function is called. */
  begin(): () => void {
    const { parameter, lifetime, context } = this;
    const stopFollowing = parameter.follow(() => this.outcome ?? this.giveWay());
    this.giveWay();
    context.fades.replace(parameter);
    lifetime.add(
      parameter.writes.subscribe((write) => {
        const { author } = write;
        if (author === context.author) this.lastWrite = write;
        else this.end(author.kind === 'hand' ? 'hand' : 'replaced');
      }),
    );
    // An address that cannot be read may still be written, unless it matters what it has.
    this.known = parameter.read().then(
      () => this.check(),
      (error: unknown) => (this.isExpected ? this.end('failed', error) : this.check()),
    );
    return stopFollowing;
  }

  end(outcome: AuxOutcome, cause?: unknown): void {
    if (this.outcome) return;
    this.outcome = outcome;
    if (cause !== undefined) this.error = errorOf(cause);
    this.lifetime.unsubscribe();
  }

  /** Resolves when its value is known, and is no longer the scene's only by a write that may yet fail. */
  async settle(): Promise<void> {
    await this.known;
    const { parameter, wanted } = this;
    if (isSame(parameter.deviceValue(), wanted)) await parameter.openWrites().at(-1)?.ended();
  }

  /** Whether it is a gate that is known to be closed. */
  get isClosed(): boolean {
    return this.outcome === 'done' ? this.wantsSilence : !!this.isSilent && this.isSure;
  }

  /** Whether the device has what the page takes it to have. */
  get isSure(): boolean {
    const { pending, stale } = this.parameter.state();
    return !pending && !stale && this.parameter.openWrites().length === 0;
  }

  /** Writes the scene's value, waits for the device, and so comes to an outcome. */
  complete(): Promise<void> {
    return (this.completion ??= this.putWanted());
  }

  /** Tells whether the device has dealt with the value. If not, the change has ended. */
  async put(deviceValue: unknown): Promise<boolean> {
    const { parameter, context } = this;
    if (this.outcome) return false;
    try {
      const isThere = (): boolean => isSame(parameter.deviceValue(), deviceValue);
      // A write that is still open may yet fail, and must then be made again.
      if (isThere()) await parameter.openWrites().at(-1)?.ended();
      if (this.outcome || (isThere() && parameter.openWrites().length === 0)) return !this.outcome;
      const [before, earlier] = [parameter.deviceValue(), this.lastWrite];
      const answer = parameter.setDeviceValue(deviceValue, { author: context.author });
      // Not its promise alone, which a backend may leave open for good.
      const end = await (this.lastWrite === earlier
        ? answer
        : Promise.race([this.lastWrite?.ended(), answer]));
      if (end === 'refused') await answer;
      const write = this.lastWrite;
      if (!write || write === earlier) throw new Error('A hook has kept it from being written.');
      this.checkArrival(write, end ?? (await write.ended()), before);
    } catch (error) {
      this.end('failed', error);
    }
    return !this.outcome;
  }

  /** As `put`, over time. */
  async fade(deviceValue: unknown, over: () => number): Promise<boolean> {
    await this.known;
    const { parameter, context } = this;
    if (this.outcome || !this.canFade || isSame(parameter.deviceValue(), deviceValue))
      return !this.outcome;
    const { author, curve } = context;
    const goal = inUnits(parameter, deviceValue) as number;
    const fade = context.fades.start({
      parameter: parameter as AuxParameter<number>,
      goal,
      over: over(),
      curve,
      author,
    });
    this.lifetime.add(fade.cancel);
    const end = await fade.ended;
    if (end !== 'done') this.end(end, fade.error);
    return !this.outcome;
  }

  private async putWanted(): Promise<void> {
    await this.known;
    const confirmation = this.put(this.wanted);
    this.markSent();
    if (!(await confirmation)) return;
    const { parameter, wanted, lastWrite } = this;
    const current = parameter.deviceValue();
    const isTaken = current === undefined || isNear(parameter, wanted, current);
    this.end(!isTaken ? 'adjusted' : lastWrite ? 'done' : 'unchanged');
  }

  private giveWay(): void {
    const { held, locked, stale } = this.parameter.state();
    if (held || locked) this.end(held ? 'hand' : 'locked');
    // Made when the link is back, its write would come too late to be meant.
    else if (stale) this.end('failed', UNREACHABLE);
  }

  private check(): void {
    const { parameter, wanted, isExpected } = this;
    try {
      const reason = whyUnwritable(parameter);
      if (reason) throw new TypeError(reason);
      checkFit(parameter, wanted);
      const current = parameter.deviceValue();
      if (isExpected && !isExpected(current) && !isSame(current, wanted)) this.end('other');
    } catch (error) {
      this.end('failed', error);
    }
  }

  private checkArrival({ deviceValue: written }: AuxOpenWrite, end: string, before: unknown): void {
    const { parameter } = this;
    const current = parameter.deviceValue();
    const { failed } = parameter.state();
    if (end === 'refused') throw new Error('The device has not confirmed it.');
    if (isNear(parameter, written, current)) return;
    if (end === 'unanswered' && failed) throw new Error('The device has not confirmed it.');
    if (current !== undefined && isSame(current, before))
      throw new Error(`The device keeps ${describeValue(current)}.`);
  }
}
