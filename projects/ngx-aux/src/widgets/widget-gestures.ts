import { Subscription, fromEvent } from 'rxjs';
import { isWithin } from '../controls/ancestry';
import { LISTENING, operatesControls, touchesOf } from '../controls/touches';
import { InternalWidget } from './aux-internals';
import { isWidget, widgetOf } from './aux-widget';
import { OptionWriter } from './option-writer';
import { dragsOf, keepFromScrolling } from './repairs/drags';
import { FieldEditor, isField } from './repairs/fields';
import { Presses, isButton } from './repairs/presses';
import { Travel, keepSize, measuresTravel } from './repairs/travel';
import { blockUserChanges } from './repairs/user-changes';
import { Wheel, passWheel, takesWheel } from './repairs/wheel';
import { widgetEvents } from './widget-events';

/**
 * Meets the user's input on its way to any widget, and readies that widget's repairs. So a widget
 * that nobody touches costs nothing, and a gesture ends even where AUX does not hear of its end.
 */
export class WidgetGestures {
  /** The widgets that a pointer or a key is down on, with what lasts as long as that. */
  private readonly grips = new Map<InternalWidget, Subscription>();
  private readonly wheel = new Wheel();
  private editor?: WeakRef<FieldEditor>;

  /** @param isOurs False for an event in another application's widgets. */
  constructor(
    private readonly travel: Travel,
    private readonly isOurs: (event: Event) => boolean,
  ) {}

  listen(document: Document): Subscription {
    const listening = new Subscription(() => this.grips.forEach((grip) => grip.unsubscribe()));
    const on = <E extends Event>(
      type: string,
      hear: (path: InternalWidget[], event: E) => void,
    ): void =>
      listening.add(
        fromEvent<E>(document, type, LISTENING).subscribe(
          (event) => this.isOurs(event) && hear(widgetsOn(event), event),
        ),
      );
    on('focusin', (path) => this.approachField(path));
    on('pointerdown', (path, event) => {
      this.takeHold(path, event);
      this.approachField(path);
    });
    on<KeyboardEvent>('keydown', (path, event) => {
      this.keyDown(path, event);
      this.approachField(path);
    });
    // The click that a browser makes of a tap comes with no pointer.
    on('mousedown', (path) => path.filter(isButton).forEach(Presses.of));
    // The user means the value that a double click resets to, even if it is on show.
    on('dblclick', (path) => path.forEach((widget) => OptionWriter.of(widget).forget()));
    listening.add(this.wheel.listen(document));
    return listening;
  }

  /** Call once for each widget that has been built. */
  add(widget: InternalWidget): void {
    // A chart's handles and a value knob's knob may have no tags of their own.
    if (takesWheel(widget) || widget.range_x || widget.getRange) {
      widget.element.addEventListener('wheel', this.turn, LISTENING);
    }
    if (widget.range_x || widget.getRange || dragsOf(widget).length > 0) {
      widget.element.addEventListener('touchmove', followFinger, {
        passive: false,
        capture: true,
      });
    }
  }

  /** The press that is under way on a button in the element, if any. */
  pressIn(element: Element): object | undefined {
    return this.buttonsIn(element).find(({ open }) => open)?.open;
  }

  /** Releases the buttons that are pressed in the element. */
  release(element: Element): void {
    for (const presses of this.buttonsIn(element)) presses.cancel();
  }

  /** Call when a widget's element has moved, or left the document. */
  moved(element: Element): void {
    this.release(element);
    this.editor?.deref()?.checkFocus();
  }

  private buttonsIn(element: Element): Presses[] {
    if (this.grips.size === 0) return [];
    const held = [...this.grips.keys()].filter((widget) => isWithin(widget.element, element));
    return held.filter(isButton).map(Presses.of);
  }

  /** Not on `focusin` alone: the document does not hear of a focus that moves within one shadow root. */
  private approachField([target]: InternalWidget[]): void {
    if (target && isField(target)) this.editor = new WeakRef(FieldEditor.of(target));
  }

  private keyDown(path: InternalWidget[], event: KeyboardEvent): void {
    const [target] = path;
    if (!target || !operatesControls(event)) return;
    if (path.some((widget) => widget.get('disabled'))) {
      // A disabled widget ignores the pointer, but not the keys.
      event.stopPropagation();
    } else if (isField(target)) {
      // A value button would take the caret's keys for steps, and End for its maximum.
      if (path.some(isButton) && !/Up|Down/.test(event.key)) event.stopPropagation();
    } else if (this.isStray(target, event)) {
      event.stopPropagation();
    } else {
      this.takeHold(path, event);
    }
  }

  /** Whether the key is the browser's shortcut, or repeats from a gesture that is not this widget's. */
  private isStray(
    widget: InternalWidget,
    { key, repeat, altKey, metaKey }: KeyboardEvent,
  ): boolean {
    if (key === ' ' || key === 'Enter')
      return repeat && isButton(widget) && !Presses.of(widget).open;
    if (widget.get('role') !== 'slider') return false;
    return altKey || metaKey || (repeat && !this.grips.has(widget));
  }

  private takeHold(path: InternalWidget[], event: Event): void {
    this.measure(path);
    for (const widget of path) {
      if (this.grips.has(widget)) continue;
      const grip = new Subscription(() => {
        endGesture(widget);
        this.grips.delete(widget);
      });
      this.grips.set(widget, grip);
      if (isButton(widget)) Presses.of(widget);
      // With its guard of the user's changes.
      OptionWriter.of(widget);
      if (measuresTravel(widget)) grip.add(keepSize(widget));
      // The keys and the field count in values, and need no travel.
      const needsTravel = event.type === 'pointerdown' && !isField(path[0]);
      if (needsTravel && !this.travel.suffices(widget)) grip.add(blockUserChanges(widget));
      grip.add(touchesOf(widget.element, event).subscribe((touch) => touch || grip.unsubscribe()));
      grip.add(
        widgetEvents(widget, 'set_disabled').subscribe(
          ([isDisabled]) => isDisabled && path.forEach((it) => this.grips.get(it)?.unsubscribe()),
        ),
      );
    }
  }

  /** The last defence against a size that is out of date, unless the gesture has begun. */
  private measure(path: InternalWidget[]): void {
    for (const widget of path) {
      if (!this.grips.has(widget) && !widget.get('interacting')) this.travel.measure(widget);
    }
  }

  private readonly turn = (event: Event): void => {
    const path = widgetsOn(event);
    const widget = path.find(takesWheel);
    if (!widget) return;
    const turns = this.wheel.turns(event as WheelEvent, widget);
    if (turns) this.measure(path);
    passWheel(event as WheelEvent, widget, turns && this.travel.suffices(widget));
  };
}

/** The widgets that an event passes, innermost first. */
function widgetsOn(event: Event): InternalWidget[] {
  return event
    .composedPath()
    .map(widgetOf)
    .filter((widget): widget is InternalWidget => isWidget(widget) && Boolean(widget.element));
}

/** AUX misses a cancelled touch and a lost window, and would stay in its drag or its press. */
function endGesture(widget: InternalWidget): void {
  if (!widget.element) return;
  if (isButton(widget)) Presses.of(widget).cancel();
  for (const drag of dragsOf(widget)) drag.cancelDrag(undefined);
}

function followFinger(event: Event): void {
  keepFromScrolling(event, widgetsOn(event));
}
