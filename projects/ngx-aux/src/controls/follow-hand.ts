import { Subscription } from 'rxjs';
import { Hand } from '../hold/hand';
import { Control } from './control';

/** Keeps `hand` on while the user has hold of the control, and tells `acted` of each change. */
export function followHand(control: Control, hand: Hand, acted: () => void): Subscription {
  const following = control.touches().subscribe((touching) => hand.touch(touching));
  following.add(control.actions().subscribe(acted));
  following.add(() => hand.lift());
  return following;
}
