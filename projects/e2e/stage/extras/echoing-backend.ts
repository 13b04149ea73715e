export { provideAuxBackends } from 'ngx-aux/backends';

/** A backend that shows what is subscribed and what was written. */
export function echoingBackend(initial: Record<string, unknown> = {}) {
  const values = new Map(Object.entries(initial));
  const observers = new Map<string, any>();
  const written: [string, unknown][] = [];
  return {
    observers,
    written,
    observe(path: string, observer: any) {
      observers.set(path, observer);
      observer.next(values.get(path));
      return () => observers.delete(path);
    },
    set(path: string, value: unknown) {
      written.push([path, value]);
      values.set(path, value);
      observers.get(path)?.next(value);
    },
  };
}
