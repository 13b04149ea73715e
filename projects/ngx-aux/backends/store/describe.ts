import { Observable, Subscription, from, isObservable } from 'rxjs';
import { Entry } from './entry';
import { LateDescription } from './late-description';
import { Registration, Route } from './registry';

/**
 * What an address's backend says that it means: `undefined` for nothing, and `null` while an answer
 * is awaited. A backend that goes leaves its last answer, as it leaves its last value on a control.
 */
export function descriptionsOf(entry: Entry): Observable<unknown> {
  return new Observable((subscriber) => {
    const { registry } = entry.owner;
    let asked: Registration | undefined;
    let asking: Subscription | undefined;
    let last: unknown = null;
    const tell = (answer: unknown): void => subscriber.next((last = answer));
    const follow = (changed?: Registration): void => {
      const route = registry.route(entry.address);
      const registration = route?.registration;
      if (registration === asked) {
        if (!changed || changed !== asked || changed.status !== 'online') return;
        // Only now can its device answer, so the wait begins again.
        if (last === null) tell(null);
        if (!changed.described?.get(entry)?.hasFailed) return;
        changed.described.delete(entry);
      }
      asking?.unsubscribe();
      asked = registration;
      asking = route && ask(entry, route, tell);
    };
    subscriber.add(registry.changes.subscribe(follow));
    subscriber.add(() => asking?.unsubscribe());
    follow();
  });
}

function ask(
  entry: Entry,
  route: Route,
  tell: (answer: unknown) => void,
): Subscription | undefined {
  const { registration, path } = route;
  const kept = registration.described?.get(entry);
  const late: LateDescription = kept ?? { answer: null };
  const keep = (): unknown => (registration.described ??= new WeakMap()).set(entry, late);
  let isTold = false;
  const next = (answer: unknown): void => {
    isTold = true;
    tell((late.answer = asDescription(answer)));
  };
  const error = (cause: unknown): void => {
    if (!late.hasFailed) entry.owner.environment.report(`Cannot describe ${entry.label}`, cause);
    late.hasFailed = true;
    keep();
    next(late.answer);
  };
  try {
    const { backend } = registration;
    // A backend may have a member of its own by this name.
    const describes = typeof backend.describe === 'function';
    const answer: unknown = late.promise ?? (describes ? backend.describe!(path) : undefined);
    if (isPromise(answer)) {
      // Kept also if nobody waits for it any more.
      if (!late.promise)
        answer.then(
          (it) => (late.answer = asDescription(it)),
          () => undefined,
        );
      late.promise = answer;
    } else if (!isObservable(answer)) return void next(answer);
    keep();
    const complete = (): void => void (late.answer === null && next(undefined));
    const asking = from(answer).subscribe({ next, error, complete });
    if (!isTold) tell(late.answer);
    return asking;
  } catch (cause) {
    return void error(cause);
  }
}

/** Text or a number comes from a method that only has the name `describe`. */
function asDescription(answer: unknown): unknown {
  return typeof answer === 'object' && answer !== null ? answer : undefined;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}
