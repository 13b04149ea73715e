import { Subscription } from 'rxjs';
import { Hand } from '../hold/hand';
import { Grip } from './control';

/** Keeps `hand` on while the user has hold of the grip, and tells `acted` of each change. */
export function followHand(grip: Grip, hand: Hand, acted: () => void): Subscription {
  const following = grip.touches().subscribe((touching) => hand.touch(touching));
  following.add(grip.actions().subscribe(acted));
  following.add(() => hand.lift());
  return following;
}
