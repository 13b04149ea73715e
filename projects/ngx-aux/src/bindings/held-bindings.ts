import { Subscription } from 'rxjs';
import { offerBoundValues } from '../controls/bound-values';
import { ControlOption } from '../controls/control';
import { isNothing } from '../controls/fit';
import { Hand } from '../hold/hand';
import { Hold } from '../hold/hold';
import { UserSteps } from '../hold/user-steps';
import { DirectiveHost } from './directive-host';
import { KeyedBindings } from './keyed-bindings';
import { AuxSource, isPlainValue, sourceValues } from './sources';

/**
 * Sets options from their sources, except while a hand holds them or the element is paused.
 * @param delay Given this, it also holds the late echoes of the user's steps, with that much to spare.
 */
export function heldBindings(
  host: DirectiveHost,
  handFor: (option: string) => Hand,
  delay?: () => number,
): KeyedBindings<AuxSource> {
  const holds = new Map<string, HeldOption>();
  offerBoundValues(host.element, (name) =>
    isNothing(holds.get(name)?.latest) ? undefined : holds.get(name),
  );
  host.watchAncestry(() => holds.forEach((hold) => hold.review()));

  return new KeyedBindings<AuxSource>(host, (name, source) => {
    const option = host.control.option(name, 'source');
    const hold = new HeldOption(handFor(name), host, name, option, holds, delay);
    hold.read(source);
    return hold;
  });
}

/**
 * One binding. It outlasts its source, whose last value may still be held. It observes the source
 * itself, since each function on a value's way costs a cache miss.
 */
class HeldOption extends Hold<unknown> {
  private reading?: Subscription;
  private editing?: Subscription;
  private isPlain = false;
  /** Only while the user is, or has lately been, at the control. */
  private steps?: UserSteps;
  private awaitingEcho?: ReturnType<typeof setTimeout>;

  /** @param siblings The directive's bindings, among which it stands while it runs. */
  constructor(
    hand: Hand,
    private readonly host: DirectiveHost,
    private readonly name: string,
    private readonly option: ControlOption,
    private readonly siblings: Map<string, HeldOption>,
    private readonly delay?: () => number,
  ) {
    super(hand, host.guarded(option.set, name));
    siblings.set(name, this);
  }

  read(source: AuxSource): void {
    this.isPlain = isPlainValue(source);
    this.review();
    this.editing =
      this.delay &&
      this.option.userChanges().subscribe((value) => {
        (this.steps ??= new UserSteps()).add(value);
        this.review();
      });
    this.reading = sourceValues(source, this.host.rendering.zone).subscribe(this);
  }

  /** Plain values that follow each other, as from `{ value: gain() }`, are one source. */
  adopt(source: AuxSource): boolean {
    if (!this.isPlain || !isPlainValue(source)) return false;
    this.option.gate?.reset();
    this.next(source);
    return true;
  }

  next(value: unknown): void {
    // Nearly every value takes this way.
    if (!this.steps && !this.hand.active) return this.receive(value);
    const steps = (this.steps ??= new UserSteps());
    steps.receive(value);
    if (steps.isEmpty && !this.hand.active) this.steps = undefined;
    this.block(true);
    this.receive(value);
    this.review();
  }

  /** Holds the latest value in a pause, and while a later echo is about to replace it. */
  review(): void {
    const { host } = this;
    const due = this.steps?.nextEcho;
    const wait = due === undefined ? 0 : due + (this.delay?.() ?? 0) - performance.now();
    clearTimeout(this.awaitingEcho);
    if (wait > 0) host.guard(() => (this.awaitingEcho = setTimeout(() => this.review(), wait)));
    this.block(host.isPaused || wait > 0);
  }

  error(error: unknown): void {
    this.host.report(error, this.name);
  }

  unsubscribe(): void {
    this.cancel();
    clearTimeout(this.awaitingEcho);
    this.siblings.delete(this.name);
    this.option.gate?.reset();
    this.editing?.unsubscribe();
    this.reading?.unsubscribe();
  }
}
