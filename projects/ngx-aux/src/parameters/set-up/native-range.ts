import { Subscription } from 'rxjs';
import { eventsOf } from '../../controls/dom-events';
import { isDecibels } from '../../descriptions/description';
import { isShortcut } from '../../widgets/repairs/keys';
import { Dial, FINE } from './dial';
import { NativeAttributes } from './native-attributes';
import { Conversions, Subject } from './set-up';

/** Between a dial's numbers and the element's. */
interface Mapping {
  show(number: number): number;
  read(shown: number): number;
}

/** Sets up a native range, number field, `meter` or `progress`. */
export function setUpNativeRange(
  subject: Subject,
  attributes: NativeAttributes,
  lifetime: Subscription,
): Conversions {
  const { scale, host, option, texts } = subject;
  const element = host.element as HTMLInputElement;
  const dial = new Dial(scale);
  const isField = element.type === 'number';
  // The browser knows only straight, rising ranges. Ends that the template gives are in the value's unit.
  const isBent = !dial.isLinear || dial.isFalling || element.localName === 'progress';
  const movesInPosition =
    dial.law && isBent && !isField && !attributes.isGiven('min') && !attributes.isGiven('max');
  const { show, read } = movesInPosition
    ? inPosition(dial, attributes)
    : inUnits(dial, attributes, element);
  const current = (): number => dial.finite(read(Number(element.value)));

  if (
    element.localName === 'input' &&
    !['min', 'max', 'step'].some((it) => attributes.isGiven(it))
  ) {
    const keys = eventsOf<KeyboardEvent>(element, ['keydown'], {}).subscribe((event) => {
      const isStep = isField ? /^Arrow(Up|Down)$/.test(event.key) && !element.readOnly : true;
      if (!isStep || isShortcut(event) || event.defaultPrevented) return;
      const key =
        isField && dial.isFalling ? (event.key === 'ArrowUp' ? 'ArrowDown' : 'ArrowUp') : event.key;
      const to = dial.afterKey(
        key,
        dial.finite(dial.numbers.snap(current())),
        event.shiftKey ? FINE : 1,
      );
      if (to !== undefined) stepTo(element, show(to), event);
    });
    lifetime.add(keys);
  }

  if (isField) {
    // An emptied field is on its way to a number, and is no value. The browser then takes it for invalid.
    const judge = (): void => attributes.set({ required: element.value === '' ? '' : undefined });
    lifetime.add(eventsOf(element, ['input'], { capture: true }).subscribe(judge));
    lifetime.add(option.changes('sets').subscribe(() => attributes.set({ required: undefined })));
  }

  const renew = (): void =>
    attributes.set({ 'aria-valuetext': element.value === '' ? undefined : dial.format(current()) });
  const text = texts.pace(renew);
  lifetime.add(option.changes().subscribe(({ byUser }) => (byUser ? renew() : text.changed())));
  lifetime.add(text.stop);
  // By then the value has been set too.
  queueMicrotask(() => lifetime.closed || renew());

  const { toOption, fromOption } = dial.conversions;
  return {
    toOption: toOption ?? ((value) => (typeof value === 'number' ? show(value) : value)),
    fromOption: fromOption ?? ((shown) => (typeof shown === 'number' ? read(shown) : shown)),
  };
}

function inPosition({ numbers }: Dial, attributes: NativeAttributes): Mapping {
  const { steps } = numbers.description;
  const max = steps ? steps - 1 : 1;
  attributes.set({ min: 0, max, step: steps ? 1 : 'any' });
  return {
    show: (value) => numbers.toPosition(value) * max,
    read: (shown) => numbers.fromPosition(shown / max),
  };
}

function inUnits(dial: Dial, attributes: NativeAttributes, element: HTMLInputElement): Mapping {
  const { lowest, highest, step, isFalling, numbers } = dial;
  // The browser counts steps from `min`.
  const isEven = step && !isFalling && !attributes.isGiven('min');
  attributes.set({
    min: lowest,
    max: highest,
    step: element.localName !== 'input' ? undefined : isEven ? step : 'any',
  });
  // A field would show every digit of a step on a curve.
  const isRounded = element.type === 'number' && numbers.description.steps && !step;
  const rounded = (value: number): number =>
    isDecibels(numbers.description) ? Number(value.toFixed(1)) + 0 : Number(value.toPrecision(4));
  return {
    show: (value) => (isRounded ? rounded(value) : value),
    read: (shown) => shown,
  };
}

/** Does what the browser does for a key, with another value. */
function stepTo(input: HTMLInputElement, value: number, event: KeyboardEvent): void {
  event.preventDefault();
  const before = input.value;
  input.value = String(value);
  if (input.value === before) return;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}
