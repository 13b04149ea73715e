import { Subscription, merge } from 'rxjs';
import { InternalWidget } from '../../widgets/aux-internals';
import { AuxWidget, hasOption } from '../../widgets/aux-widget';
import { OptionWriter } from '../../widgets/option-writer';
import { isPosition } from '../../widgets/ranges';
import { keepAria, keptAria } from '../../widgets/repairs/kept-names';
import { isMeter } from '../../widgets/repairs/meters';
import { isSelect } from '../../widgets/select-widget';
import { widgetEvents } from '../../widgets/widget-events';
import { asSwitch, asText, byIndex, entriesOf, typedValue } from './conversions';
import { Dial } from './dial';
import { mainOptionOf } from './element-kinds';
import { Conversions, SetUp, Subject } from './set-up';
import { Options, WidgetOptions } from './widget-options';
import { WidgetRange, widthOf } from './widget-range';

const AXES: Readonly<Record<string, string | undefined>> = { freq: 'x', gain: 'y', q: 'z' };

/** What a kind of widget needs for a description. */
interface Plan extends Conversions {
  /** Works out its options, again after each of the events that it `dependsOn`. */
  readonly options?: () => Options;
  readonly dependsOn?: readonly string[];
}

/** Sets up one option of an AUX widget. */
export function setUpWidget(subject: Subject, widget: InternalWidget): SetUp {
  const { host, name, scale } = subject;
  const lifetime = new Subscription();
  const given = new WidgetOptions(widget, host.element);
  const {
    options,
    dependsOn = [],
    toOption,
    fromOption,
  } = planFor(subject, widget, given, lifetime);
  const isMain = name === mainOptionOf(host.element) && name !== 'label';
  const label = isMain ? labeller(widget, given, scale.description.name) : undefined;

  let isBusy = false;
  const apply = (): void => {
    if (lifetime.closed || !widget.element) return;
    try {
      isBusy = true;
      if (options) given.set(options());
      label?.(true);
    } finally {
      isBusy = false;
    }
  };
  apply();
  const events = label ? [...dependsOn, 'set_label'] : dependsOn;
  lifetime.add(
    merge(...events.map((event) => widgetEvents(widget, event))).subscribe(() => {
      // Not amid AUX's own step.
      if (!isBusy) queueMicrotask(() => host.guard(apply, name));
    }),
  );
  if (isMain && scale.description.readonly && !isMeter(widget)) lifetime.add(markReadonly(widget));

  return {
    toOption,
    fromOption,
    takesLists: 'meters' in widget,
    undo() {
      lifetime.unsubscribe();
      if (!widget.element || host.lifetime.closed) return;
      given.set({});
      label?.(false);
    },
  };
}

function planFor(
  subject: Subject,
  widget: InternalWidget,
  given: WidgetOptions,
  lifetime: Subscription,
): Plan {
  const { name, scale } = subject;
  if (name === 'label') return given.isGiven('format') ? {} : asText(scale);
  if (name === 'value' && widget._input && !isSelect(widget)) return fieldPlan(subject, given);
  if (
    scale.type === 'action' &&
    name === 'state' &&
    subject.host.element.localName === 'aux-button'
  ) {
    return actionPlan(subject, widget, lifetime);
  }
  if (scale.type === 'text' || scale.type === 'action') return {};
  if (/^(value|selected)$/.test(name) && isSelect(widget)) {
    offerEntries(subject, widget, given, lifetime);
    return name === 'value' ? { toOption: (value) => scale.snap(value) } : byIndex(scale);
  }
  if (name === 'select' && hasOption(widget, 'buttons')) {
    offerEntries(subject, widget, given, lifetime);
    return byIndex(scale);
  }
  if (name === 'show') return byIndex(scale);
  if (/^(value|lower|upper)$/.test(name) && hasOption(widget, 'min')) {
    const range = new WidgetRange(subject, widget, given, lifetime);
    return {
      ...range.dial.conversions,
      options: () => range.options(),
      dependsOn: ['set_min', 'set_max'],
    };
  }
  if (isPosition(widget, name) && name !== 'value') return handlePlan(subject);
  return widget.getOptionType(name) === 'boolean' ? asSwitch(scale) : {};
}

/** An `aux-value`. It holds a number as such, and anything else as its text. */
function fieldPlan({ scale }: Subject, given: WidgetOptions): Plan {
  const isNumber = scale.type === 'number';
  const read = (text: string): unknown => {
    const value = typedValue(scale, text);
    return value === undefined ? NaN : isNumber ? value : scale.format(value);
  };
  const own: Options = { format: isNumber ? (it: unknown) => scale.format(it) : String, set: read };
  if (scale.type !== 'text') own['size'] = widthOf(new Dial(scale));
  const readonly = scale.description.readonly ? { readonly: true } : {};
  return {
    ...(isNumber ? {} : asText(scale)),
    options: () =>
      given.isGiven('format', 'preset') && isNumber ? readonly : { ...own, ...readonly },
    dependsOn: ['set_format'],
  };
}

/** A plain button has no state of its own to send, so each whole press stands for one. */
function actionPlan({ scale }: Subject, widget: InternalWidget, lifetime: Subscription): Plan {
  const trigger = (): void => {
    widget.userset('state', true);
    widget.set('state', false);
  };
  lifetime.add(widgetEvents(widget, 'press_end').subscribe(trigger));
  return { fromOption: () => scale.description.default ?? true };
}

/** A band or a handle. Its axes are its chart's, which it shares with others, so it only gets limits. */
function handlePlan({ name, scale }: Subject): Plan {
  const { lowest = false, highest = false, conversions } = new Dial(scale);
  const axis = AXES[name] ?? name;
  return { ...conversions, options: () => ({ [`${axis}_min`]: lowest, [`${axis}_max`]: highest }) };
}

/** Fills a select or a row of buttons, for as long as the application puts nothing in it. */
function offerEntries(
  { scale, host, name }: Subject,
  widget: InternalWidget,
  given: WidgetOptions,
  lifetime: Subscription,
): void {
  const [option, kind, added] = isSelect(widget)
    ? ['entries', 'Entry', 'entryadded']
    : ['buttons', 'Button', 'added'];
  const methods = widget as unknown as Record<string, (...args: unknown[]) => AuxWidget[]>;
  const present = (): readonly AuxWidget[] => widget.entries ?? methods['getButtons']();
  if (given.isGiven(option) || present().length > 0) return;
  const writer = OptionWriter.of(widget);
  const entries = entriesOf(scale).map(({ value, label }) =>
    isSelect(widget) ? { value, label } : { label },
  );
  writer.keepingWishes(() => entries.forEach((it) => methods[`add${kind}`](it)));
  const own = [...present()];
  const withdraw = (): void => {
    if (!widget.element || host.lifetime.closed) return;
    const left = own.splice(0).filter((it) => present().includes(it));
    writer.keepingWishes(() => left.forEach((it) => methods[`remove${kind}`](it, true)));
  };
  lifetime.add(withdraw);
  lifetime.add(
    widgetEvents(widget, added).subscribe(() => queueMicrotask(() => host.guard(withdraw, name))),
  );
}

/** Gives the function that names a widget for screen readers, unless the application has, or takes that back. */
function labeller(
  widget: InternalWidget,
  given: WidgetOptions,
  name?: string,
): ((isWanted: boolean) => void) | undefined {
  if (!name) return undefined;
  let isOurs = false;
  return (isWanted) => {
    const kept = keptAria(widget, 'aria-label');
    if (kept !== undefined && !(isOurs && kept === name)) return;
    const hasOther =
      keptAria(widget, 'aria-labelledby') !== undefined ||
      (given.isGiven('label') && widget.get('label'));
    const was = isOurs;
    isOurs = isWanted && !hasOther;
    if (isOurs !== was) keepAria(widget, 'aria-label', isOurs ? name : null);
  };
}

function markReadonly(widget: InternalWidget): () => void {
  const parts = (widget.knob ?? widget)
    .getFocusTargets()
    .filter((it) => !it.hasAttribute('aria-readonly'));
  // ARIA has no such state for a button.
  const marked = hasOption(widget, 'min') ? parts : [];
  for (const part of marked) part.setAttribute('aria-readonly', 'true');
  return () => marked.forEach((part) => part.removeAttribute('aria-readonly'));
}
