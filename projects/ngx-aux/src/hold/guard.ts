import { Unsubscribable } from 'rxjs';
import { AuxAuthor } from './author';

/** The limits and locks on one target. Whenever they change, it is another object. */
export interface Guard {
  readonly isLocked: boolean;
  /** The device value that is written in place of this one. Throws if nothing may be. */
  admit(value: unknown, author?: AuxAuthor): unknown;
  /** Runs work in which a hand may still release its momentary button, though this is a lock. */
  letGo<T>(work: () => T): T;
  /** Makes a binding's control obey, until this is unsubscribed. */
  restrain(binding: object): Unsubscribable | undefined;
}
