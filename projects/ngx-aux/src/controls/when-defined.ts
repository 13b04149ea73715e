import { Subject, Subscription } from 'rxjs';

const DEFINED = Symbol();

type Registry = CustomElementRegistry & { [DEFINED]?: Record<string, Subject<void> | undefined> };

/**
 * Calls `defined` once the tag is defined, unless the subscription is ended first. The registry
 * would keep a promise's callback until then, and with it the element.
 */
export function whenDefined(registry: Registry, tag: string, defined: () => void): Subscription {
  const byTag = (registry[DEFINED] ??= {});
  if (!byTag[tag]) announceTo((byTag[tag] = new Subject()), registry.whenDefined(tag));
  return byTag[tag].subscribe({ complete: defined });
}

/** A function of its own, so that its closure holds nothing of the first caller. */
function announceTo(waiting: Subject<void>, definition: Promise<unknown>): void {
  void definition.then(() => waiting.complete());
}
