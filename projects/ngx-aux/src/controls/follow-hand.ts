import { Subscription } from 'rxjs';
import { Hand } from '../hold/hand';
import { Control, Grip } from './control';

/** The part in which a hand holds an option: all of the control, unless it has parts. */
export function gripFor(control: Control, option: string): Grip {
  return control.gripOf?.(option) ?? control;
}

/** Keeps `hand` on while the user has hold of the grip, and tells `acted` of each change. */
export function followHand(grip: Grip, hand: Hand, acted: () => void): Subscription {
  const following = grip.touches().subscribe((touching) => hand.touch(touching));
  following.add(grip.actions().subscribe(acted));
  following.add(() => hand.lift());
  return following;
}
