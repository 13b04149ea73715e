import { InternalWidget } from '../aux-internals';
import { AuxWidget } from '../aux-widget';

const NAMES = ['aria-label', 'aria-labelledby'];

/** A fader or a spread has its role on its tag, and its focus and value on its handles. */
export function moveRoleToHandles(widget: InternalWidget): void {
  if (!widget._track || widget.get('role') !== 'slider') return;
  const [handle, upper] = widget.getFocusTargets();
  widget.getRoleTarget = () => handle;
  if (upper) {
    upper.setAttribute('role', 'slider');
    // A spread gives its values only once they change.
    handle.setAttribute('aria-valuenow', String(widget.get('lower')));
    upper.setAttribute('aria-valuenow', String(widget.get('upper')));
  }
  if (NAMES.some((name) => widget.element.hasAttribute(name))) nameHandles(widget);
}

/** The name on the tag follows the role. Call when it has changed. */
export function nameHandles(widget: InternalWidget | undefined): void {
  if (!widget?._track) return;
  const copy = (): void => {
    const [label, labelledBy] = NAMES.map((name) => widget.element?.getAttribute(name));
    for (const handle of label || labelledBy ? widget.getFocusTargets() : []) {
      if (label) handle.setAttribute('aria-label', label);
      if (labelledBy) handle.setAttribute('aria-labelledby', labelledBy);
      else handle.removeAttribute('aria-labelledby');
    }
  };
  // AUX names the handle "Fader" as it draws.
  widget.drawOnce(() => queueMicrotask(copy));
}

/** When AUX is given a `min`, it tells screen readers that this is the maximum as well. */
export function restateMaximum(widget: AuxWidget): void {
  if (widget.get('set_ariavalue') && widget.get('snap_module')) {
    widget.set('aria_valuemax', widget.get('max'));
  }
  // Not the widgets that the application has put inside: they have their own ranges.
  if (widget.getOptionType('min')) widget.getChildren().forEach(restateMaximum);
}
