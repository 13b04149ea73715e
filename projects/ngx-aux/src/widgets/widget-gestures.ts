import { Subscription } from 'rxjs';
import { isWithin } from '../controls/ancestry';
import { isInDisabledFieldset } from '../controls/disabled-fieldset';
import { LISTENING, eventsOf } from '../controls/dom-events';
import { operatesControls, touchesOf } from '../controls/touches';
import { InternalWidget } from './aux-internals';
import { isDisabled, isWidget, widgetOf } from './aux-widget';
import { OptionWriter } from './option-writer';
import {
  dragsOf,
  isDraggable,
  keepDragsSteady,
  keepFromScrolling,
  suspendDrags,
} from './repairs/drags';
import { FieldEditor, isField } from './repairs/fields';
import { isShortcut, passKey } from './repairs/keys';
import { Presses, isButton } from './repairs/presses';
import { mendRanges } from './repairs/range-arithmetic';
import { Resets } from './repairs/resets';
import { Travel, keepSize, measuresTravel } from './repairs/travel';
import { blockUserChanges } from './repairs/user-changes';
import { Wheel, passWheel, takesWheel } from './repairs/wheel';
import { widgetEvents } from './widget-events';

const RESETS = Symbol();

type Handled = InternalWidget & { [RESETS]?: Resets };

type Hearer<E> = (path: Handled[], event: E) => void;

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
    const on = <E extends Event>(type: string, hear: Hearer<E>): void =>
      listening.add(
        eventsOf<E>(document, [type]).subscribe(
          (event) => this.isOurs(event) && hear(widgetsOn(event).map(ready), event),
        ),
      );
    // A disabled widget is out of the pointer's reach, but one in a disabled fieldset is not.
    const onPress = <E extends Event>(type: string, hear?: Hearer<E>): void =>
      on<E>(type, (path, event) => {
        const control = path.find((widget) => isButton(widget) || isDraggable(widget));
        if (control && isInDisabledFieldset(control.element)) event.stopPropagation();
        else hear?.(path, event);
      });
    on('focusin', (path) => this.approachField(path));
    on<KeyboardEvent>('keydown', (path, event) => {
      this.keyDown(path, event);
      this.approachField(path);
    });
    onPress<PointerEvent>('pointerdown', (path, event) => {
      this.takeHold(path, event);
      for (const widget of path) widget[RESETS]?.press(event);
      this.approachField(path);
    });
    onPress('touchstart');
    onPress('mousedown');
    onPress('click', (path, event) => path.forEach((widget) => widget[RESETS]?.click(event)));
    onPress('dblclick', (path, event) => {
      // The application's own is its way to ask for a reset.
      if (event.isTrusted) for (const widget of path) widget[RESETS]?.doubleClick(event);
      else for (const widget of path) OptionWriter.of(widget).forget();
    });
    listening.add(this.wheel.listen(document));
    return listening;
  }

  /** Call once for each widget that has been built. */
  add(widget: InternalWidget): void {
    // A chart's handles and a value knob's knob may have no tags of their own.
    if (takesWheel(widget) || widget.range_x || widget.getRange) {
      widget.element.addEventListener('wheel', this.turn, LISTENING);
    }
    if (widget.range_x || widget.getRange || isDraggable(widget)) {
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

  private keyDown(path: Handled[], event: KeyboardEvent): void {
    const [target] = path;
    if (!target || !operatesControls(event)) return;
    const { key, repeat } = event;
    const presses = key === ' ' || key === 'Enter';
    // A disabled widget ignores the pointer, but not the keys.
    if (isDisabled(target)) return event.stopPropagation();
    if (isField(target)) {
      const button = path.find(isButton);
      // A value button would take the caret's keys for steps, and End for its maximum.
      if (button && !/Up|Down/.test(key)) event.stopPropagation();
      else if (button && isDraggable(button)) passKey(event, button, !isShortcut(event));
      return;
    }
    // A key that repeats from a gesture elsewhere is not this widget's.
    if (presses && repeat && isButton(target) && !Presses.of(target).open)
      return event.stopPropagation();
    if (!presses && isDraggable(target)) {
      const isMeant = !isShortcut(event) && (!repeat || this.grips.has(target));
      passKey(event, target, isMeant);
      if (!isMeant) return;
    }
    this.takeHold(path, event);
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
      if ((event as PointerEvent).button > 0) {
        grip.add(widget.onWheel ? blockUserChanges(widget) : suspendDrags(widget));
      }
      if (measuresTravel(widget)) grip.add(keepSize(widget));
      // The keys and the field count in values, and need no travel.
      const needsTravel = event.type === 'pointerdown' && !isField(path[0]);
      if (needsTravel && !this.travel.suffices(widget)) grip.add(blockUserChanges(widget));
      grip.add(touchesOf(widget.element, event).subscribe((touch) => touch || grip.unsubscribe()));
      grip.add(
        widgetEvents(widget, 'set_disabled').subscribe(
          ([disables]) => disables && path.forEach((it) => this.grips.get(it)?.unsubscribe()),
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
    const path = widgetsOn(event).map(ready);
    const widget = path.find(takesWheel);
    if (!widget) return;
    const turns = !isDisabled(widget) && this.wheel.turns(event as WheelEvent, widget);
    if (turns) this.measure(path);
    passWheel(event as WheelEvent, widget, turns && this.travel.suffices(widget));
  };
}

/** The handle that the widget's last press was on, if any. */
export function pressedHandleOf(widget: Handled): Element | undefined {
  return widget[RESETS]?.handle?.options.node;
}

/** The widgets that an event passes, innermost first. */
function widgetsOn(event: Event): InternalWidget[] {
  return event
    .composedPath()
    .map(widgetOf)
    .filter((widget): widget is InternalWidget => isWidget(widget) && Boolean(widget.element));
}

/** Sets up the repairs that a widget needs only once the user comes to it. */
function ready(widget: Handled): Handled {
  // With its guard of the user's changes.
  OptionWriter.of(widget);
  mendRanges(widget);
  if (isButton(widget)) Presses.of(widget);
  if (!widget[RESETS] && isDraggable(widget)) {
    keepDragsSteady(widget);
    widget[RESETS] = new Resets(widget);
  }
  return widget;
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
