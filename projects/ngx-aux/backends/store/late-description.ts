/** What a backend has said of an address that it did not describe at once. */
export interface LateDescription {
  /** A promise is asked for once, however often the address is bound. */
  promise?: PromiseLike<unknown>;
  /** `null` until there is one. */
  answer: unknown;
  hasFailed?: boolean;
}
