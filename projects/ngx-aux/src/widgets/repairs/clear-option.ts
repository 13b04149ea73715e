import { AuxWidget } from '../aux-widget';

/** Not `widget.reset`, which on a fader resets the value whichever option it is given. */
export function clearOption(widget: AuxWidget, option: string, nothing: null | undefined): void {
  const type = widget.getOptionType(option);
  const takesNothing = !type || (nothing === null && /object|mixed/.test(type));
  const value = takesNothing ? nothing : widget.getDefault(option);
  if (value !== widget.get(option)) widget.set(option, value);
}
