// What a two-way hold is given, and what it tells.
import { AuxAuthor } from './author';
import { Gesture } from './events';
import { Guard } from './guard';
import { SendSettings } from './outbox';
import { WriteTerms } from './terms';

/** What a binding asks for. Its own terms come before the backend's, and `defaults` after. */
export interface HoldSettings extends SendSettings, Partial<WriteTerms> {
  readonly defaults?: Partial<WriteTerms>;
  /** Sends nothing: a change by the user is taken back when the hand lets go. */
  readonly readonly?: boolean;
  /** Shows nothing. */
  readonly writeonly?: boolean;
  /** Shows the expected value though it is read-only. */
  readonly expected?: boolean;
}

/** How a binding fares. */
export interface HoldState {
  readonly pending?: boolean;
  /** The device is slow to answer a pending write. */
  readonly overdue?: boolean;
  readonly failed?: boolean;
  readonly stale?: boolean;
  /** The target has reported no value yet. */
  readonly waiting?: boolean;
  /** The control must take no input, since its true position is about to arrive. */
  readonly locked?: boolean;
  /** What the control has to obey, if it can write. */
  readonly guard?: Guard;
}

/** The control's end of a binding. */
export interface HoldEnds {
  /** Whether the user's last change was to a position, as of a fader, and no press or text. */
  readonly isMove?: boolean;
  /** Whether the user states a whole value, and so need not wait for a first one. */
  readonly isSetOutright?: boolean;
  /** Whether its moves say where to go, and not how far from where the hand came on. */
  readonly isAbsolute?: boolean;
  /** Whether the hand that is on could move the option. Left out, only a change shows that. */
  readonly isWithinReach?: boolean;
  /** The author of the gesture that is under way. */
  readonly author?: AuxAuthor;
  /** Whether the control could show this report. One that it cannot is passed over. */
  accepts?(report: unknown): boolean;
  show(value: unknown): void;
  /** The target has no value to put in the place of the one on show. */
  reset(): void;
  report(error: unknown): void;
  /** `state` has changed. */
  changed(): void;
  began?(gesture: Gesture): void;
}
