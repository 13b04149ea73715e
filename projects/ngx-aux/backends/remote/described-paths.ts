import { AuxDescription } from 'ngx-aux';
import { Observable, defaultIfEmpty, from, isObservable, of, switchMap } from 'rxjs';
import { Backend, DescriptionSource } from '../backend';
import { Session } from './session';
import { Watches } from './watches';

/** The paths whose descriptions are followed at the device. Each new session is asked again. */
export class DescribedPaths {
  private readonly watches = new Watches();

  /** @param given The user's descriptions, which come before the device's. */
  constructor(private readonly given: Backend['describe']) {}

  readonly describe = (path: string): DescriptionSource => {
    const answer = this.given?.(path);
    if (!answer) return this.ask(path);
    if (!isObservable(answer) && !('then' in Object(answer))) return answer;
    return from(answer as Observable<AuxDescription | undefined>).pipe(
      defaultIfEmpty(undefined),
      switchMap((it) => (it ? of(it) : this.ask(path))),
    );
  };

  moveTo(session: Session | undefined): void {
    this.watches.moveTo(
      session && {
        observe: (path, { next }) =>
          session.describe ? session.describe(path, next) : next(undefined),
      },
    );
  }

  private ask(path: string): Observable<AuxDescription | undefined> {
    return new Observable((subscriber) =>
      this.watches.add(path, {
        next: (it) => subscriber.next(it as AuxDescription | undefined),
        error: (error) => subscriber.error(error),
      }),
    );
  }
}
