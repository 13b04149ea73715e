import { Subscription } from 'rxjs';
import { eventsOf } from '../../controls/dom-events';
import { InternalWidget } from '../../widgets/aux-internals';
import { isUndrawn } from '../../widgets/aux-widget';
import { OptionWriter } from '../../widgets/option-writer';
import { rangeOf } from '../../widgets/ranges';
import { isDraggable } from '../../widgets/repairs/drags';
import { reinterpret } from '../../widgets/repairs/user-changes';
import { Dial } from './dial';
import { inputOptions, tickLabel, travelOptions } from './range-options';
import { Subject } from './set-up';
import { Options, WidgetOptions } from './widget-options';

/** Sets up a widget with a range of its own: a fader, a knob or a meter. */
export class WidgetRange {
  readonly dial: Dial;

  private readonly slider: InternalWidget;
  private readonly input?: Options;

  constructor(
    private readonly subject: Subject,
    private readonly widget: InternalWidget,
    private readonly given: WidgetOptions,
    lifetime: Subscription,
  ) {
    this.dial = new Dial(subject.scale);
    this.slider = widget.knob ?? widget;
    if (isDraggable(this.slider)) {
      this.input = inputOptions(this.dial);
      lifetime.add(
        eventsOf<KeyboardEvent>(widget.element, ['keydown']).subscribe((it) => this.keyDown(it)),
      );
    }
    this.tellValue(lifetime);
  }

  options(): Options {
    const { dial, given, input, subject, widget } = this;
    const options = Object.assign(travelOptions(dial, given), input);
    // A knob has a list by this name.
    if (widget.getOptionType('labels') === 'function') options['labels'] = this.label;
    options['format_value'] = dial.format;
    const field = subject.name === 'value' ? 'value' : `value${subject.name}`;
    const isGiven = (option: string): boolean => given.isGiven(option, `${field}.${option}`);
    if (!input) return options;
    if (subject.scale.description.readonly && !isGiven('readonly'))
      options[`${field}.readonly`] = true;
    // Only a format knows its unit, so the application's own also decides what typed text means.
    if (isGiven('format')) return options;
    options[`${field}.format`] = this.format;
    options[`${field}.size`] = widthOf(dial);
    if (!isGiven('set')) options[`${field}.set`] = dial.parse;
    return options;
  }

  private readonly label = (value: number): string => tickLabel(this.dial, value);

  /** A handle stops at the end of its range, but the read-out tells the device's value. */
  private readonly format = (shown: number): string => {
    const { widget, subject, dial } = this;
    const wanted = OptionWriter.of(widget).wanted(subject.name) as number;
    const { min, max } = rangeOf(widget).options;
    return dial.format(wanted < min || wanted > max ? wanted : shown);
  };

  private tellValue(lifetime: Subscription): void {
    const { widget, slider, subject } = this;
    const { name, host, texts } = subject;
    if (host.element.hasAttribute('aria-valuetext')) return;
    const part = slider.getFocusTargets()[name === 'upper' ? 1 : 0] ?? widget.element;
    const renew = (): void => {
      const value = widget.element && widget.get(name);
      if (typeof value !== 'number') return;
      const own =
        this.given.isGiven('value.format', 'format') &&
        (widget.value as InternalWidget)?.get('format');
      part.setAttribute(
        'aria-valuetext',
        typeof own === 'function' ? own(value) : this.format(value),
      );
    };
    const text = texts.pace(renew);
    // AUX would take any result for a refusal, and these give none.
    widget.on(`set_${name}`, text.changed);
    widget.on('useraction', renew);
    // By then the value has been set too.
    const renewSoon = (): void => queueMicrotask(() => lifetime.closed || renew());
    renewSoon();
    // After 1.2, AUX removes the attribute as it first draws.
    if (isUndrawn(widget)) widget.drawOnce(renewSoon);
    lifetime.add(() => {
      text.stop();
      part.removeAttribute('aria-valuetext');
      // The last of several handlers survives one `off`.
      for (let round = 0; round < 2 && widget.element; round++) {
        widget.off(`set_${name}`, text.changed);
        widget.off('useraction', renew);
      }
    });
  }

  /** Runs after the library's own reading of the key, and replaces it. */
  private keyDown(event: KeyboardEvent): void {
    const { slider, dial, subject } = this;
    const target = event.composedPath()[0];
    const isOurs =
      subject.name === 'value' ||
      target === slider.getFocusTargets()[subject.name === 'upper' ? 1 : 0];
    const isMove =
      dial.law &&
      (/^(Arrow|Page)/.test(event.code) || (dial.isFalling && /^(Home|End)$/.test(event.code)));
    if (!isOurs || !isMove || this.given.isGiven('step', 'snap', 'scale', 'min', 'max')) return;
    const { shift_up, shift_down } = rangeOf(slider).options;
    const rate = event.ctrlKey ? shift_down : event.shiftKey ? shift_up : 1;
    reinterpret(slider, event, (option) =>
      dial.afterKey(event.code, slider.get(option) as number, rate),
    );
  }
}

/** How many characters wide the longest read-out is. */
export function widthOf(dial: Dial): number {
  const { choices } = dial.scale;
  const samples = dial.law ? [0, 0.02, 0.5, 0.9, 1].map(dial.law.valueAt) : [-100];
  const texts = choices.length > 0 ? choices.map((it) => it.label) : samples.map(dial.format);
  // A point and a space take half the room of a digit.
  return Math.max(
    ...texts.map((it) => Math.ceil(it.length - (it.match(/[. ]/g)?.length ?? 0) / 2)),
  );
}
