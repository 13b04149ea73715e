import { NEVER, Observable, filter, map } from 'rxjs';
import { Control, ControlOption } from '../controls/control';
import { followHand, gripFor } from '../controls/follow-hand';
import { hasMethod } from '../errors/checks';
import { describeValue } from '../errors/wording';
import { DEFAULT_RECEIVE_DELAY, Hand } from '../hold/hand';
import { Hold } from '../hold/hold';
import { DynamicValue, SourcedValue } from '../values/dynamic-value';
import { End } from '../values/links/end';
import { AuxWidget, isWidget } from '../widgets/aux-widget';
import { WidgetControl } from '../widgets/widget-control';
import { BindingOptions, checkBindingOptions } from './binding-options';
import { controlOf } from './control-of';

const HANDS = Symbol();
const ENDS = Symbol();

/** An option of an AUX widget as a dynamic value: it emits the user's changes, and sets the option. */
export function bindingFromWidget<T = unknown>(
  widget: AuxWidget,
  name: string,
  options?: BindingOptions | null,
): DynamicValue<T> {
  if (!isWidget(widget)) {
    throw new TypeError(
      `bindingFromWidget takes an element's auxWidget, not ${describeValue(widget)}. For an element, use bindingFromComponent.`,
    );
  }
  return bindingFromControl(new WidgetControl(widget), widget, name, options ?? {});
}

/** The same for an option or property of any element. One that is not defined yet is waited for. */
export function bindingFromComponent<T = unknown>(
  node: Element,
  name: string,
  options?: BindingOptions | null,
): DynamicValue<T> {
  if (!hasMethod(node, 'getAttribute')) {
    throw new TypeError(`bindingFromComponent takes an element, not ${describeValue(node)}.`);
  }
  // By the time that a late element objects, there is no caller left to throw to.
  const report = (error: unknown): void => void Promise.reject(error);
  return bindingFromControl(controlOf(node, { report }), node, name, options ?? {});
}

function bindingFromControl<T>(
  control: Control,
  owner: object,
  name: string,
  options: BindingOptions,
): DynamicValue<T> {
  checkBindingOptions(options);
  const option = control.option(name);
  let isSetting = false;
  const changes = (changesOf(option, options) as Observable<T>).pipe(filter(() => !isSetting));
  if (options.readonly) return withEndOf(owner, name, DynamicValue.from(changes));

  const { ignoreInteraction, receiveDelay = DEFAULT_RECEIVE_DELAY } = options;
  const hand = ignoreInteraction ? new Hand() : handOn(control, name, owner, receiveDelay);
  const apply = (value: T): void => {
    isSetting = true;
    try {
      option.set(value);
    } finally {
      isSetting = false;
    }
  };
  return withEndOf(owner, name, new OptionValue(changes, hand, apply));
}

/** To links, all bindings of one option are one end: what one sets, another may emit. */
function withEndOf<T>(owner: object, option: string, binding: DynamicValue<T>): DynamicValue<T> {
  const ends = ((owner as { [ENDS]?: Map<string, End> })[ENDS] ??= new Map<string, End>());
  const end = ends.get(option) ?? End.ofControl();
  ends.set(option, end);
  End.share(end, binding);
  return binding;
}

function changesOf(option: ControlOption, options: BindingOptions): Observable<unknown> {
  if (options.writeonly) return NEVER;
  if (options.sync) return option.changes().pipe(map(({ value }) => value));
  return options.preventChange || options.preventDefault ? option.attempts() : option.userChanges();
}

/** Nothing tells when a binding is no longer used, so the hand lives with the element. */
function handOn(control: Control, option: string, owner: object, delay: number): Hand {
  const hands = ((owner as { [HANDS]?: Map<string, Hand> })[HANDS] ??= new Map<string, Hand>());
  const grip = gripFor(control, option);
  const key = `${delay} ${grip === control ? '' : option}`;
  if (hands.has(key)) return hands.get(key) as Hand;
  const hand = new Hand();
  hands.set(key, hand);
  followHand(grip, hand, { follows: 'release', duration: () => delay });
  return hand;
}

/** Keeps the value that was last emitted or applied, and emits only what the option does. */
class OptionValue<T> extends SourcedValue<T> {
  constructor(changes: Observable<T>, hand: Hand, apply: (value: T) => void) {
    const hold = new Hold<T>(hand, (value) => {
      this.keep(value);
      apply(value);
    });
    super(changes, (value) => hold.receive(value));
  }
}
