const FINDERS = Symbol();

/** A value that a binding has for an option. */
export interface BoundValue {
  /** Sets it on the option again, as soon as nothing holds it. */
  recall(): void;
}

type Finder = (option: string) => BoundValue | undefined;

type Bound = Element & { [FINDERS]?: Finder[] };

/** Lets others ask which of the element's options have a value from this directive. */
export function offerBoundValues(element: Bound, find: Finder): void {
  element[FINDERS] = element[FINDERS]?.concat(find) ?? [find];
}

/** Nothing if the option is not bound, or if its source has yet to give a value. */
export function boundValueOf(element: Bound, option: string): BoundValue | undefined {
  return element[FINDERS]?.map((find) => find(option)).find(Boolean);
}
