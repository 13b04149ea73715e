import { AuxAuthor } from '../hold/author';

/** Names a target. `AuxParameters.get` takes it, and once that service exists it is the parameter itself. */
export interface AuxParameterRef {
  /** The whole address, if the target is one. */
  readonly address: string | undefined;
}

/** What a gesture does to one option of its element. The values are in the binding's units. */
export interface AuxOptionGesture<T = unknown> {
  readonly option: string;
  /** The target that the gesture began on. */
  readonly parameter: AuxParameterRef;
  /** The expected value when the hand came on. */
  readonly before: T | undefined;
  /** What the hand has made of it. At the start, and if it did not move, that is `before`. */
  readonly after: T | undefined;
}

/**
 * What `auxGestureStart` and `auxGestureEnd` tell. Its own fields are those of the first option that
 * was moved, or else held. They are missing if the hand could move none.
 */
export interface AuxControlGesture<T = unknown> extends Partial<AuxOptionGesture<T>> {
  readonly phase: 'start' | 'end';
  readonly author: AuxAuthor;
  /** Each option that the hand has been on. */
  readonly options: readonly AuxOptionGesture<T>[];
}
