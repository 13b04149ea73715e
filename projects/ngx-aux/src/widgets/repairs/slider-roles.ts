import { InternalWidget } from '../aux-internals';
import { AuxWidget } from '../aux-widget';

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
}

/** When AUX 1.2 is given a `min`, it tells screen readers that this is the maximum as well. */
export function restateMaximum(widget: AuxWidget): void {
  // Where this is an option, AUX is right by itself, and would keep what we set for good.
  if (widget.getOptionType('aria_valuemax')) return;
  if (widget.get('set_ariavalue') && widget.get('snap_module')) {
    widget.set('aria_valuemax', widget.get('max'));
  }
  // Not the widgets that the application has put inside: they have their own ranges.
  if (widget.getOptionType('min')) widget.getChildren().forEach(restateMaximum);
}
