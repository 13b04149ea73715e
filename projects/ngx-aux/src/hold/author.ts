/** Who makes a write. All the writes of one gesture have the same object as their author. */
export interface AuxAuthor {
  /** A `hand` is the user's on a control, or one that code has put on with `grab()`. */
  readonly kind: 'hand' | 'code';
  /** The control that the hand is on, if there is one. */
  readonly element?: Element;
  /** What code calls itself, such as `'midi'` or `'fade'`. */
  readonly name?: string;
  /** The author of the write that has caused this one, as in a group. */
  readonly cause?: AuxAuthor;
}
