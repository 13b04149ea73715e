import { InternalWidget } from './aux-internals';
import { positionOf } from './ranges';
import { dragsOf } from './repairs/drags';

/**
 * Has a drag that is under way go on from where the handle is. AUX counts from where it began, so
 * a handle that has been kept back would jump to the pointer.
 */
export function restartDrags(widget: InternalWidget): void {
  for (const drag of dragsOf(widget.knob ?? widget)) {
    const state = drag.state();
    if (!state) continue;
    const { range, get } = drag.options;
    if (range) {
      const { transformation } = range.call(drag).options;
      drag.start_pos = drag._position = transformation.valueToPixel(get.call(drag));
      state.way = [0, 0];
    } else if (state.x !== undefined && widget.range_x && widget.range_y) {
      const [right, down] = state.vDistance();
      state.x = widget.range_x.options.transformation.valueToPixel(positionOf(widget, 'x')) - right;
      state.y = widget.range_y.options.transformation.valueToPixel(positionOf(widget, 'y')) - down;
    }
  }
}
