import { Subscription } from 'rxjs';
import { offerBoundValues } from '../controls/bound-values';
import { ControlOption } from '../controls/control';
import { isNothing } from '../controls/fit';
import { Hand } from '../hold/hand';
import { Hold } from '../hold/hold';
import { DirectiveHost } from './directive-host';
import { KeyedBindings } from './keyed-bindings';
import { AuxSource, sourceValues } from './sources';

/** Sets options from their sources, except while a hand holds them or the element is paused. */
export function heldBindings(
  host: DirectiveHost,
  handFor: (option: string) => Hand,
): KeyedBindings<AuxSource> {
  const holds = new Map<string, HeldOption>();
  offerBoundValues(host.element, (name) =>
    isNothing(holds.get(name)?.latest) ? undefined : holds.get(name),
  );
  host.watchAncestry(() => holds.forEach((hold) => hold.block(host.isPaused)));

  return new KeyedBindings<AuxSource>(host, (name, source) => {
    const hold = new HeldOption(handFor(name), host, name, host.control.option(name), holds);
    hold.block(host.isPaused);
    hold.reading = sourceValues(source, host.rendering.zone).subscribe(hold);
    return hold;
  });
}

/**
 * One binding. It outlasts its source, whose last value may still be held. It observes the source
 * itself, since each function on a value's way costs a cache miss.
 */
class HeldOption extends Hold<unknown> {
  reading?: Subscription;

  /** @param siblings The directive's bindings, among which it stands while it runs. */
  constructor(
    hand: Hand,
    private readonly host: DirectiveHost,
    private readonly name: string,
    private readonly option: ControlOption,
    private readonly siblings: Map<string, HeldOption>,
  ) {
    super(hand, host.guarded(option.set, name));
    siblings.set(name, this);
  }

  next(value: unknown): void {
    this.receive(value);
  }

  error(error: unknown): void {
    this.host.report(error, this.name);
  }

  unsubscribe(): void {
    this.cancel();
    this.siblings.delete(this.name);
    this.option.gate?.reset();
    this.reading?.unsubscribe();
  }
}
