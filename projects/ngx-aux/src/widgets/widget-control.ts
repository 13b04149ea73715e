import { Observable, distinctUntilChanged, filter, map } from 'rxjs';
import { BoundTo, Control, ControlOption, OptionChange, unknownOption } from '../controls/control';
import { touchesOf } from '../controls/touches';
import { Touch } from '../hold/hand';
import { DraftStep } from '../hold/outbox';
import { AuxWidget, hasOption, optionTypesOf } from './aux-widget';
import { OptionWriter } from './option-writer';
import { positionOf } from './ranges';
import { DRAFT_EVENT } from './repairs/fields';
import { isMeter, restOfMeter } from './repairs/meters';
import { isSelect } from './select-widget';
import { widgetEvents } from './widget-events';

declare const ngDevMode: unknown;

/** An AUX widget as a {@link Control}. */
export class WidgetControl implements Control {
  /** @param tag What errors call the widget. */
  constructor(
    private readonly widget: AuxWidget,
    private readonly tag: Element = widget.element,
  ) {}

  option(name: string, boundTo?: BoundTo): ControlOption {
    if (!hasOption(this.widget, name)) {
      throw unknownOption(this.tag, name, optionTypesOf(this.widget));
    }
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && boundTo === 'target')
      refuseArmedState(this.widget, name);
    const writer = OptionWriter.of(this.widget);
    if (boundTo && name === 'value') writer.beginSource();
    const gate = writer.gate(name, this.tag);
    return {
      set: gate.set,
      gate,
      snapshot: () => {
        const { widget } = this;
        // A band that was given no gain has none, and would go to the top without one.
        const value =
          widget.get(name) ??
          (/^(freq|gain|q)$/.test(name) ? positionOf(widget, name) : widget.get(name));
        // A meter would take its default, 0, for a reading.
        const isDefault =
          isMeter(widget) && /^(value|top|bottom)$/.test(name) && writer.wanted(name) === undefined;
        return () => writer.setter(name)(isDefault ? restOfMeter(widget) : value);
      },
      changes: (repeats) => (repeats ? this.sets(name) : this.changes(name)),
      userChanges: () => this.actions().pipe(valuesOf(name)),
      attempts: () => this.attempts(name),
    };
  }

  events(name: string): Observable<unknown[]> {
    return widgetEvents(this.widget, name);
  }

  touches(): Observable<Touch> {
    // Without operators, which would double what a bound widget allocates.
    return new Observable((subscriber) => {
      let isDown: Touch = false;
      let told: Touch | undefined;
      const tell = (): void => {
        // Not every widget sets `interacting`, and none does for a press beside its handle.
        const isHeld = Boolean(this.widget.get('interacting')) || isDown;
        if (isHeld !== told) subscriber.next((told = isHeld));
      };
      const press = (down: Touch): void => {
        isDown = down;
        tell();
      };
      subscriber.add(this.events('set_interacting').subscribe(tell));
      subscriber.add(touchesOf(this.widget.element).subscribe(press));
    });
  }

  actions(): Observable<unknown[]> {
    return this.events('useraction');
  }

  drafts(): Observable<DraftStep> | undefined {
    if (!hasOption(this.widget, 'editmode')) return undefined;
    return this.events(DRAFT_EVENT).pipe(map(([step]) => step as DraftStep));
  }

  private changes(name: string): Observable<OptionChange> {
    return this.sets(name).pipe(
      // An object may have been changed in place before it was set again.
      distinctUntilChanged((a, b) => Object.is(a.value, b.value) && Object(a.value) !== a.value),
    );
  }

  private sets(name: string): Observable<OptionChange> {
    return new Observable<OptionChange>((subscriber) => {
      let byUser = false;
      const begin = (): void => {
        byUser = true;
        // A change that is prevented has no `useraction` to end it.
        queueMicrotask(() => (byUser = false));
      };
      subscriber.add(this.events('userset').subscribe(begin));
      subscriber.add(this.actions().subscribe(() => (byUser = false)));
      // Not the event's value, which an earlier handler may have replaced.
      const tell = (): void => subscriber.next({ value: this.widget.get(name), byUser });
      subscriber.add(this.events(`set_${name}`).subscribe(tell));
      tell();
    });
  }

  private attempts(name: string): Observable<unknown> {
    const { widget } = this;
    const attemptsOn = (option: string): Observable<unknown> =>
      widgetEvents(widget, 'userset', ([key]) => key === option).pipe(valuesOf(option));
    if (!isSelect(widget) || (name !== 'value' && name !== 'selected')) return attemptsOn(name);

    // By the time that a select asks about `value`, `selected` has already changed it.
    return attemptsOn('selected').pipe(
      map((index) => {
        widget.set('show_list', false);
        return name === 'value' ? widget.valueByIndex(index) : index;
      }),
    );
  }
}

/** The user's presses never change it, and a device's `true` would spare them the question. */
function refuseArmedState(widget: AuxWidget, option: string): void {
  if (option !== 'state' || !widget.get('confirm')) return;
  throw new TypeError(
    'Its "state" only means that it waits for a second press. Write from its (confirmed) event instead.',
  );
}

function valuesOf(option: string): (events: Observable<unknown[]>) => Observable<unknown> {
  return (events) =>
    events.pipe(
      filter(([key]) => key === option),
      map(([, value]) => value),
    );
}
