import { DragState, InternalDrag, InternalWidget } from '../aux-internals';
import { OptionWriter } from '../option-writer';
import { dragsOf } from './drags';
import { reinterpret } from './user-changes';

/** A press that moves further than this, in px, is a drag. */
const MOUSE_SLOP = 3;
const FINGER_SLOP = 8;

/** The longest time between two taps, and the longest tap, in ms. */
const TAP_TIME = 400;

/**
 * Tells a real double click on one widget's handle. AUX resets at the browser's `dblclick`, which
 * also follows a click and a drag, or two taps beside the handle, and never two taps on it.
 */
export class Resets {
  /** The handle of the last press, if it was on one. */
  handle?: InternalDrag;
  /** How many presses in a row it has had, with no drag in them. */
  private presses = 0;
  private pressedAt = 0;

  constructor(private readonly widget: InternalWidget) {
    for (const drag of dragsOf(widget)) {
      drag.on('movecapture', (state: DragState) => {
        if (state.distance() > (state.stouch ? FINGER_SLOP : MOUSE_SLOP)) this.presses = 0;
      });
      drag.on('stopcapture', (_: DragState, end?: Event) => this.lift(end));
    }
  }

  press(event: PointerEvent): void {
    const path = event.composedPath();
    const handle = dragsOf(this.widget).find((drag) => path.includes(drag.options.node));
    const isLate = event.pointerType === 'touch' && event.timeStamp - this.pressedAt > TAP_TIME;
    if (handle !== this.handle || isLate) this.presses = 0;
    if (handle) this.presses++;
    this.handle = handle;
    this.pressedAt = event.timeStamp;
  }

  /** Call before a click reaches the widget. With `bind_click`, the end of a drag would be taken for one. */
  click(event: Event): void {
    if (this.handle && this.widget.get('bind_click')) reinterpret(this.widget, event, () => NaN);
  }

  /** Call before a double click reaches the widget. The page hears it in any case. */
  doubleClick(event: Event): void {
    const { widget } = this;
    const isReal = this.presses > 1;
    this.presses = 0;
    if (widget._lower) this.resetSpread(event, isReal);
    // The user means the value that it resets to, even if that is on show.
    if (isReal) OptionWriter.of(widget).forget();
    reinterpret(widget, event, (_, value) =>
      value !== widget.get('reset') || (isReal && value !== undefined) ? value : NaN,
    );
  }

  /** Where no `reset` is given, a finger that fumbles must not set the default. */
  private lift(end?: Event): void {
    const isTap = end?.type === 'touchend' && end.timeStamp - this.pressedAt < TAP_TIME;
    const { widget } = this;
    // A slider ignores the attribute.
    const hasReset = widget.getOptionType('reset') && OptionWriter.hasOwn(widget, 'reset');
    if (!isTap || this.presses < 2 || !hasReset) return;
    const doubleClick = new MouseEvent('dblclick', { bubbles: true });
    this.doubleClick(doubleClick);
    this.handle?.options.node.dispatchEvent(doubleClick);
  }

  /** AUX 1.2 does not reset a spread, and later versions do not tell that the user has. */
  private resetSpread(event: Event, isReal: boolean): void {
    const { widget } = this;
    const { reset } = Object.getPrototypeOf(widget) as InternalWidget;
    widget.reset = () => event.eventPhase || reset.call(widget);
    // Two that are equal have not been given.
    const hasResets = widget.get('reset_lower') !== widget.get('reset_upper');
    if (!isReal || !hasResets || !widget.get('bind_dblclick')) return;
    const end = this.handle?.options.node === widget._lower ? 'lower' : 'upper';
    widget.userset(end, widget.get(`reset_${end}`));
  }
}
