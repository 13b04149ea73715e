import { hasMethod } from '../../errors/checks';
import { clamp } from '../../values/rounding';
import { DragState, InternalDrag, InternalWidget } from '../aux-internals';

/** A knob's travel, in px. */
const USUAL_TRAVEL = 300;

/** The modules by which a widget is dragged. */
export function dragsOf(widget: InternalWidget): InternalDrag[] {
  return Object.values(widget).filter((part): part is InternalDrag =>
    hasMethod(part, 'cancelDrag'),
  );
}

export function isDraggable(widget: InternalWidget): boolean {
  return dragsOf(widget).length > 0;
}

/** Call once, before the widget's first drag. Each move then counts for its own length. */
export function keepDragsSteady(widget: InternalWidget): void {
  // A chart gives its third axis no length, so 1 px would cross it.
  if (widget.onWheel && !widget.range_z?.options.basis) widget.range_z?.set('basis', USUAL_TRAVEL);
  for (const drag of dragsOf(widget)) {
    if (!drag.options.range) continue;
    drag.on('movecapture', (state: DragState) => keepRatesApart(drag, state));
    followToEnds(drag);
  }
}

/** Leaves a press of the right or middle button to the browser, until the returned function is called. */
export function suspendDrags(widget: InternalWidget): () => void {
  const drags = dragsOf(widget).filter((drag) => drag.get('active'));
  for (const drag of drags) drag.set('active', false);
  return () => drags.forEach((drag) => drag.options && drag.set('active', true));
}

/** After 1.5.0, AUX follows a finger by pointer events, and those end as soon as the browser scrolls. */
export function keepFromScrolling(touchMove: Event, widgets: InternalWidget[]): void {
  const isDragging = widgets.flatMap(dragsOf).some((drag) => drag.get('state'));
  if (isDragging && touchMove.cancelable) touchMove.preventDefault();
}

/** In a straight drag, AUX multiplies the whole way by the rate of the modifiers that are down now. */
function keepRatesApart(drag: InternalDrag, state: DragState): void {
  const { shiftKey, ctrlKey } = state.current;
  const { shift_down, shift_up } = drag.options.range.call(drag).options;
  const rate = !shiftKey ? 1 : ctrlKey ? shift_down : shift_up;
  const way = state.prevDistance().map((move, axis) => (state.way?.[axis] ?? 0) + move * rate);
  state.way = way;
  state.vDistance = () => way.map((it) => it / rate);
}

/** A knob forgets a move that has reached an end, and the next one would jump back from there. */
function followToEnds(drag: InternalDrag): void {
  const { options } = drag;
  const { set } = options;
  options.set = (value) => {
    const { min, max, transformation } = options.range.call(drag).options;
    if (options.direction === 'polar' && (value <= min || value >= max)) {
      drag.start_pos = drag._position = transformation.valueToPixel(clamp(value, min, max));
    }
    set.call(drag, value);
  };
}
