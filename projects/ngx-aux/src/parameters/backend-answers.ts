import { Observable, Subscription, from, isObservable } from 'rxjs';
import { hasMethod } from '../errors/checks';
import { TargetRoute } from '../hold/target';

type Tell = (answer: unknown) => void;

/** What one backend has said of an address so far. */
interface Asked {
  readonly of: TargetRoute['registration'];
  /** A promise is asked for once, however often the address is bound. */
  promise?: PromiseLike<unknown>;
  /** `null` until there is one. */
  answer: unknown;
  hasFailed?: boolean;
}

/**
 * What an address's backend says that it means: `undefined` for nothing, and `null` while an answer
 * is awaited. A backend that goes leaves its last answer, as it leaves its last value on a control.
 */
export class BackendAnswers {
  private asked?: Asked;

  constructor(
    private readonly routes: Observable<TargetRoute | undefined>,
    private readonly report: (error: unknown) => void,
  ) {}

  follow(tell: Tell): Subscription {
    let current: TargetRoute['registration'] | undefined;
    let wasOnline = false;
    let asking: Subscription | undefined;
    const following = this.routes.subscribe((route) => {
      const registration = route?.registration;
      const isOnline = registration?.status === 'online';
      const hasComeUp = isOnline && !wasOnline;
      wasOnline = isOnline;
      if (registration === current) {
        // Only now can its device answer, so the wait begins again, and a failure is tried again.
        if (hasComeUp && this.asked?.answer === null) tell(null);
        if (!hasComeUp || !this.asked?.hasFailed) return;
        this.asked = undefined;
      }
      asking?.unsubscribe();
      current = registration;
      asking = route && this.ask(route, tell);
    });
    following.add(() => asking?.unsubscribe());
    return following;
  }

  private ask({ registration, path }: TargetRoute, tell: Tell): Subscription | undefined {
    if (this.asked?.of !== registration) this.asked = { of: registration, answer: null };
    const { asked } = this;
    let isTold = false;
    const next: Tell = (answer) => {
      isTold = true;
      tell((asked.answer = asDescription(answer)));
    };
    const error = (cause: unknown): void => {
      if (!asked.hasFailed) this.report(cause);
      asked.hasFailed = true;
      next(asked.answer);
    };
    try {
      const { backend } = registration;
      // A backend may have a member of its own by this name.
      const answer =
        asked.promise ?? (hasMethod(backend, 'describe') ? backend.describe(path) : undefined);
      if (isPromise(answer)) {
        // Kept also if nobody waits for it any more.
        if (!asked.promise)
          answer.then(
            (it) => (asked.answer = asDescription(it)),
            () => undefined,
          );
        asked.promise = answer;
      } else if (!isObservable(answer)) return void next(answer);
      const complete = (): void => void (asked.answer === null && next(undefined));
      const asking = from(answer).subscribe({ next, error, complete });
      if (!isTold) tell(asked.answer);
      return asking;
    } catch (cause) {
      return void error(cause);
    }
  }
}

/** Text or a number comes from a method that only has the name `describe`. */
function asDescription(answer: unknown): unknown {
  return typeof answer === 'object' && answer !== null ? answer : undefined;
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return hasMethod(value, 'then');
}
