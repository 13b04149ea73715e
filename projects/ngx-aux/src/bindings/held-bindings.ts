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
  const holds = new Map<string, Hold<unknown>>();
  offerBoundValues(host.element, (name) =>
    isNothing(holds.get(name)?.latest) ? undefined : holds.get(name),
  );
  host.watchAncestry(() => holds.forEach((hold) => hold.block(host.isPaused)));

  return new KeyedBindings<AuxSource>(host, (name, source) => {
    const option = host.control.option(name);
    const hold = new HeldOption(handFor(name), host, name, option);
    holds.set(name, hold);
    hold.block(host.isPaused);
    // Apart from the source's subscription, which would drop a held value on completion.
    const binding = new Subscription(() => {
      hold.cancel();
      holds.delete(name);
      option.gate?.reset();
    });
    binding.add(sourceValues(source, host.rendering.zone).subscribe(hold));
    return binding;
  });
}

/** It observes the source itself, since each function on a value's way costs a cache miss. */
class HeldOption extends Hold<unknown> {
  constructor(
    hand: Hand,
    private readonly host: DirectiveHost,
    private readonly name: string,
    option: ControlOption,
  ) {
    super(hand, host.guarded(option.set, name));
  }

  next(value: unknown): void {
    this.receive(value);
  }

  error(error: unknown): void {
    this.host.report(error, this.name);
  }
}
