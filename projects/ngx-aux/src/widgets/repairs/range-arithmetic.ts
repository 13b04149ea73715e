import { clamp, withoutTail } from '../../values/rounding';
import { InternalRange, InternalWidget } from '../aux-internals';
import { rangeOf } from '../ranges';

const MENDED = Symbol();

type Mendable = InternalRange & { [MENDED]?: boolean };

/** Call when a widget may have got a `snap` or breakpoints. AUX miscalculates with both. */
export function mendRanges(widget: InternalWidget): void {
  const { scale, range_x, range_y, range_z } = widget;
  for (const range of [rangeOf(widget), scale, range_x, range_y, range_z] as Mendable[]) {
    const options = range?.options;
    if (!options?.transformation || range[MENDED]) continue;
    if (!options.snap && !Array.isArray(options.scale)) continue;
    range[MENDED] = true;
    // AUX replaces both modules whenever a limit changes.
    range.on('set_snap_module', () => mendSnap(range));
    range.on('set_transformation', () => mendBreakpoints(range));
    mendSnap(range);
    mendBreakpoints(range);
  }
}

/** AUX leaves a tail of digits, and rounds up at both ends: past `max`, and short of `min`. */
function mendSnap({ options }: InternalRange): void {
  const { snap: step, snap_module, min, max, base, clip } = options;
  if (typeof step !== 'number' || !(step > 0)) return;
  const { snap } = snap_module;
  const noise = step / 1e6;
  snap_module.snap = (value) => {
    let near = snap(clip ? clamp(value, min + noise, max - noise) : value);
    if (clip && near > max + noise) near -= step;
    if (clip && near < min - noise) near += step;
    return withoutTail(near, Math.abs(base || 0) + step);
  };
}

/** AUX forgets `reverse` for a value that is exactly on a breakpoint, so none is given to it. */
function mendBreakpoints({ options: { scale, reverse, transformation } }: InternalRange): void {
  if (!reverse || !Array.isArray(scale)) return;
  const [first, last] = [scale[scale.length / 2], scale[scale.length - 1]];
  const hair = (last - first) / 1e13;
  for (const name of ['valueToBased', 'valueToCoef', 'valueToPixel'] as const) {
    const place = transformation[name];
    transformation[name] = (value, size) =>
      place(clamp(value, first, last - 2 * hair) + hair, size);
  }
}
