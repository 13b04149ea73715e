// How a control obeys a guard. The ledger sees to its writes in any case.
import { Subscription, take, takeUntil } from 'rxjs';
import { BoundTarget } from '../bindings/bound-target';
import { ControlOption } from '../controls/control';
import { isSetOutright } from '../controls/input-kinds';
import { Guard } from '../hold/guard';
import { InternalWidget } from '../widgets/aux-internals';
import { AuxWidget, widgetOf } from '../widgets/aux-widget';
import { restartDrags } from '../widgets/drag-restart';
import { isMovable } from '../widgets/reach';

const LOCKED = Symbol();

type Lockable = Element & { [LOCKED]?: number };

/** A control whose hand moves several options is not disabled for one of them. */
const ONE_OF_SEVERAL = /^(lower|upper|freq|gain|[xy])$/;

export function restrain(bound: object, guard: Guard): Subscription {
  const binding = bound as BoundTarget;
  const restraint = new Subscription(() => {
    const widget = widgetOf(binding.owner.host.element);
    if (widget?.element && binding.owner.hand.touching) restartDrags(widget as InternalWidget);
  });
  const begin = (): void =>
    restraint.add(guard.isLocked ? lock(binding) : stopAtLimit(binding, guard));
  // The first value comes once the element is defined, and so never on a server.
  const defined = binding.option.changes().pipe(take(1));
  restraint.add(defined.subscribe(binding.owner.host.guarded(begin, binding.name)));
  return restraint;
}

function lock({ owner: { host }, name, option }: BoundTarget): Subscription {
  const { element, control } = host;
  // Or a talkback that is being pressed would be locked open.
  if (isMovable(element, name)) host.releaseButtons();
  const locking = option.attempts().subscribe();
  if (!isMovable(element, name)) return locking;
  locking.add(mark(element));
  const canBeDisabled = element.localName.startsWith('aux-') || 'disabled' in element;
  if (canBeDisabled && !ONE_OF_SEVERAL.test(name)) {
    locking.add(keepDisabled(element, control.option('disabled')));
  }
  return locking;
}

function mark(element: Lockable): () => void {
  const count = (change: number): void => {
    element[LOCKED] = (element[LOCKED] ?? 0) + change;
    element.toggleAttribute('data-aux-locked', element[LOCKED] > 0);
  };
  count(1);
  return () => count(-1);
}

/** Whatever the application sets meanwhile is what the control goes back to. */
function keepDisabled(element: Element, disabled: ControlOption): Subscription {
  let wanted = false;
  let isSetting = false;
  const set = (value: boolean): void => {
    isSetting = true;
    try {
      disabled.set(value);
    } finally {
      isSetting = false;
      attribute.takeRecords();
    }
  };
  const noteWanted = (value: unknown): void => {
    if (isSetting) return;
    wanted = !!value;
    set(true);
  };
  // Angular sets a native control's property behind our back.
  const noteAttribute = (): void => noteWanted(element.hasAttribute('disabled'));
  const attribute = new MutationObserver(noteAttribute);
  if (!element.localName.startsWith('aux-')) {
    attribute.observe(element, { attributeFilter: ['disabled'] });
  }
  const keeping = disabled.changes('sets').subscribe(({ value }) => noteWanted(value));
  return new Subscription(() => {
    if (attribute.takeRecords().length > 0) noteAttribute();
    keeping.unsubscribe();
    attribute.disconnect();
    set(wanted);
  });
}

function stopAtLimit(binding: BoundTarget, guard: Guard): Subscription {
  const { owner, name, option } = binding;
  const { element } = owner.host;
  const stopFor = (shown: unknown): unknown => {
    const { options } = binding;
    try {
      const sent = options.transformSend ? options.transformSend(shown) : shown;
      const admitted = guard.admit(sent, { kind: 'hand' });
      if (Object.is(admitted, sent)) return shown;
      return options.transformReceive ? options.transformReceive(admitted) : admitted;
    } catch {
      // The binding meets the same error, and reports it.
      return shown;
    }
  };
  // Text is put right once it is entered, and not as it is typed.
  const isTyped = isSetOutright(element, name) || (element as HTMLInputElement).type === 'number';
  let isHeldBack = false;
  const putBack = owner.host.guarded((shown: unknown) => {
    const stop = stopFor(shown);
    isHeldBack = !isTyped && stop !== shown;
    if (isHeldBack) option.set(stop);
  }, name);
  const stopping = option.userChanges().subscribe(putBack);
  const widget = widgetOf(element);
  if (widget && !isTyped) stopping.add(stopBeforehand(widget, name, stopFor));
  // The browser would put a thumb that was held back at the pointer, so it rests for this drag.
  stopping.add(() => {
    if (widget || !isHeldBack || owner.hand.touching !== true) return;
    option.attempts().pipe(takeUntil(owner.hand.releases)).subscribe();
  });
  return stopping;
}

/** A widget asks before it changes, so that not even its listeners need see it beyond the limit. */
function stopBeforehand(
  widget: AuxWidget,
  name: string,
  stopFor: (shown: unknown) => unknown,
): () => void {
  let isStopping = false;
  const ask = (option: string, shown: unknown): false | undefined => {
    const stop = option === name && !isStopping ? stopFor(shown) : shown;
    if (Object.is(stop, shown)) return undefined;
    isStopping = true;
    try {
      if (stop !== widget.get(name)) widget.userset(name, stop);
    } finally {
      isStopping = false;
    }
    return false;
  };
  widget.on('userset', ask);
  return () => void (widget.element && widget.off('userset', ask));
}
