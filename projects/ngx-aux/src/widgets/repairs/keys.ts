import { InternalWidget } from '../aux-internals';
import { Step } from './steps';
import { reinterpret } from './user-changes';

/** Whether the key is a shortcut, such as Alt+Left for going back or Ctrl+Page Up for another tab. */
export function isShortcut({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return altKey || metaKey || (ctrlKey && !key.startsWith('Arrow'));
}

/** Call before a key reaches a slider. Unless it `isMeant` for that, the page and the browser get it. */
export function passKey(event: KeyboardEvent, slider: InternalWidget, isMeant: boolean): void {
  for (const target of slider.getFocusTargets()) {
    if (isMeant) target.addEventListener('keydown', slider._onfocuskeydown);
    else target.removeEventListener('keydown', slider._onfocuskeydown);
  }
  const { code } = event;
  if (!/^(Arrow|Page)/.test(code)) return;
  reinterpret(slider, event, (option) => {
    const step = new Step(slider, option, /Up|Right/.test(code) ? 1 : -1, event);
    return step.endOf(code.startsWith('Page') ? step.byShare() : step.byValue());
  });
}
