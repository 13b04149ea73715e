import { InternalWidget } from '../aux-internals';
import { boundDrawing } from './endless-drawing';
import { keepTextShown, leaveOutMissingLabel } from './labels';
import { keepBarInRange } from './meters';

const MENDED = Symbol();

/** The repairs that a widget needs wherever it stands, even as a part that another adds later. */
export function mendParts(widget: InternalWidget & { [MENDED]?: boolean }): void {
  if (widget[MENDED]) return;
  widget[MENDED] = true;
  keepBarInRange(widget);
  keepTextShown(widget);
  boundDrawing(widget);
  leaveOutMissingLabel(widget);
  widget.on('child_added', mendParts);
  for (const part of widget.getChildren()) mendParts(part as InternalWidget);
}
