import { Subscription } from 'rxjs';
import { eventsOf } from '../../controls/dom-events';
import { asSwitch, asText, entriesOf, typedValue } from './conversions';
import { mainOptionOf } from './element-kinds';
import { NativeAttributes } from './native-attributes';
import { setUpNativeRange } from './native-range';
import { SetUp, Subject } from './set-up';

const WATCHED = [
  'min',
  'max',
  'step',
  'readonly',
  'aria-label',
  'aria-labelledby',
  'aria-valuetext',
];

/** No text matches this, so the browser and the binding both take the field for invalid. */
const NO_TEXT = '(?!)';

type Plan = Omit<SetUp, 'undo'>;

/** Sets up one property of any element but an AUX widget. One of another library only gets the conversions and its name. */
export function setUpNative(subject: Subject): SetUp {
  const { host, name, scale } = subject;
  const element = host.element as HTMLInputElement;
  const lifetime = new Subscription();
  const isMain = name === mainOptionOf(element);
  const attributes = new NativeAttributes(element, isMain ? WATCHED : [], subject.outdated);
  lifetime.add(() => attributes.undo());
  const isField =
    /^(input|textarea)$/.test(element.localName) && name === 'value' && element.type !== 'range';
  if (isMain && name !== 'textContent') {
    const hasName = element.labels?.length || element.hasAttribute('aria-labelledby');
    const { readonly, name: label } = scale.description;
    attributes.set({
      'aria-label': hasName ? undefined : label,
      readonly: readonly && isField ? '' : undefined,
    });
  }
  return { ...planFor(subject, attributes, lifetime), undo: () => lifetime.unsubscribe() };
}

function planFor(subject: Subject, attributes: NativeAttributes, lifetime: Subscription): Plan {
  const { host, name, scale } = subject;
  const { localName, type } = host.element as HTMLInputElement;
  if (name === 'textContent' || localName === 'output') return asText(scale);
  if (/^(checked|selected)$/.test(name)) return asSwitch(scale);
  if (name !== 'value' || scale.type === 'text' || scale.type === 'action') return {};
  if (localName === 'select') {
    offerOptions(subject, lifetime);
    return { toOption: (value) => scale.snap(value) };
  }
  if (
    /^(meter|progress)$/.test(localName) ||
    (localName === 'input' && /^(range|number)$/.test(type))
  ) {
    return setUpNativeRange(subject, attributes, lifetime);
  }
  if (localName !== 'input') return {};
  refuseNonsense(subject, attributes, lifetime);
  // On the way to "2k" lies "2".
  return { ...asText(scale), send: 'release' };
}

/** Fills a select, for as long as the application puts nothing in it. */
function offerOptions({ host, scale }: Subject, lifetime: Subscription): void {
  const select = host.element as HTMLSelectElement;
  if (select.options.length > 0) return;
  const own = entriesOf(scale).map(({ value, label }) =>
    Object.assign(select.ownerDocument.createElement('option'), {
      value: String(value),
      textContent: label,
    }),
  );
  select.append(...own);
  select.selectedIndex = -1;
  const withdraw = (): void => {
    observer.disconnect();
    for (const option of own) option.remove();
  };
  const observer = new MutationObserver(() => select.options.length > own.length && withdraw());
  observer.observe(select, { childList: true, subtree: true });
  lifetime.add(withdraw);
}

function refuseNonsense(
  { host, scale, option }: Subject,
  attributes: NativeAttributes,
  lifetime: Subscription,
): void {
  const field = host.element as HTMLInputElement;
  const judge = (): void => {
    const isNonsense = typedValue(scale, field.value) === undefined;
    // A pattern says nothing of an empty field.
    attributes.set({
      pattern: isNonsense ? NO_TEXT : undefined,
      required: isNonsense ? '' : undefined,
    });
  };
  lifetime.add(eventsOf(field, ['input'], { capture: true }).subscribe(judge));
  lifetime.add(
    option
      .changes('sets')
      .subscribe(() => attributes.set({ pattern: undefined, required: undefined })),
  );
}
