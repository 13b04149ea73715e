import { describeElement } from '../errors/wording';
import { InternalWidget } from './aux-internals';
import { dragsOf } from './repairs/drags';

/** How far a drag over the whole range may usefully be, in px. */
const SHORTEST = 75;
const LONGEST = 1200;

/** Stands for the travel of a fader, which may not have been measured yet. */
const USUAL_TRAVEL = 300;

const WARNED = Symbol();

type Stepped = InternalWidget & { [WARNED]?: unknown };

/** Warns of a `step` that spoils drags, once all options have been set. For development. */
export function warnOfUselessStep(widget: Stepped): void {
  queueMicrotask(() => {
    if (!widget.element) return;
    for (const drag of dragsOf(widget.knob ?? widget)) {
      const { step = 0, basis = 0 } = drag.options.range?.call(drag).options ?? {};
      const length = Math.round((widget._track ? USUAL_TRAVEL : basis) / step);
      if (!step || step === 1 || (length >= SHORTEST && length <= LONGEST)) continue;
      if (widget[WARNED] === step) continue;
      widget[WARNED] = step;
      console.warn(
        `ngx-aux: ${describeElement(widget.element)}: step="${step}" also multiplies each drag, so that about ${length} px cross the whole range. ` +
          `Leave "step" out, since the keys find a small step by themselves. For values in steps of ${step}, write snap="${step}".`,
      );
    }
  });
}
