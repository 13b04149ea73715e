import { Fit } from '../fit';

/** An element, with whatever properties it may have. */
export type Properties = Element & Record<string, unknown>;

/** Reads and writes one property of an ordinary element, in the type that a device would use. */
export interface ElementProperty {
  get(): unknown;
  /** Takes what `fit` has made of a value. */
  set(value: unknown): void;
  readonly fit: Fit;
}
