import { Subscription } from 'rxjs';
import { Hand } from '../hold/hand';
import { Hold } from '../hold/hold';
import { Control, Grip } from './control';

/** How a hand stays on a control though it no longer touches it. */
export interface Lingering {
  /**
   * - `step`: after each change by the wheel or a key, so that those that follow closely are one gesture.
   * - `change`: after those of a drag too.
   * - `release`: after those, and after letting go.
   */
  readonly follows: 'step' | 'change' | 'release';
  /** For how long, in ms. */
  duration(): number;
}

/** The part in which a hand holds an option: all of the control, unless it has parts. */
export function gripFor(control: Control, option: string): Grip {
  return control.gripOf?.(option) ?? control;
}

/** Keeps `hand` on while the user has hold of the grip. Every hand on a control is put there by this. */
export function followHand(grip: Grip, hand: Hand, lingering?: Lingering): Subscription {
  const follows = lingering?.follows;
  const linger = (): void => lingering && hand.linger(lingering.duration());
  const following = grip.touches().subscribe((touching) => {
    if (follows === 'release' && hand.touching && !touching) linger();
    hand.touch(touching);
  });
  following.add(
    grip.actions().subscribe(() => (follows === 'step' && hand.touching === true) || linger()),
  );
  following.add(() => hand.lift());
  return following;
}

/** Keeps values from `deliver` while the user has hold of the grip, until `lifetime` ends. */
export function holdUnder<T>(
  grip: Grip,
  lifetime: Subscription,
  deliver: (value: T) => void,
): Hold<T> {
  const hand = new Hand();
  const hold = new Hold(hand, deliver);
  // First, or the hand's going would deliver what is held.
  lifetime.add(() => hold.cancel());
  lifetime.add(followHand(grip, hand));
  return hold;
}
