import { HttpErrorResponse } from '@angular/common/http';
import { Observable, Subject, defer, distinctUntilChanged, of, tap, timeout } from 'rxjs';
import { NoAnswer } from '../shared/no-answer';
import { Pacer } from '../shared/pacer';
import { Requester } from '../shared/requesters';
import { RetryAfter } from './retry-after';

/** In which order requests take their turns. */
const RANKS = { idle: 0, poll: 1, first: 2, refresh: 3, write: 4 };

export type Purpose = keyof typeof RANKS;

/**
 * The requests to one origin. A browser queues those beyond its few sockets, where they would
 * time out unsent and hold up writes. So they wait here, and reads leave one socket free.
 */
export class Server {
  private readonly sockets: Pacer;
  private readonly reads: Pacer;
  private readonly retryAfter = new RetryAfter();
  private readonly silences = new Subject<void>();
  private timeouts = 0;

  constructor(
    private readonly maxRequests: number,
    private readonly patience: number,
  ) {
    this.sockets = new Pacer(maxRequests);
    this.reads = new Pacer(Math.max(maxRequests - 1, 1));
  }

  /** Sends a request when its turn comes. Its time runs from then. */
  request<T>(
    url: string,
    purposes: Observable<Purpose> | 'write',
    requester: Requester | undefined,
    send: () => Observable<T>,
  ): Observable<T> {
    const { patience, retryAfter } = this;
    const sent = defer(() => {
      retryAfter.check(url);
      return send().pipe(
        timeout({ first: patience, with: () => this.timedOut() }),
        tap({ next: () => this.answered(url), error: (error) => this.failed(url, error) }),
      );
    });
    return defer(() => {
      retryAfter.check(url);
      if (purposes === 'write') return this.inTurn(this.sockets, of(purposes), requester, sent);
      const onSocket = this.inTurn(this.sockets, purposes, requester, sent);
      return this.inTurn(this.reads, purposes, requester, onSocket);
    });
  }

  private inTurn<T>(
    pacer: Pacer,
    purposes: Observable<Purpose>,
    requester: Requester | undefined,
    request: Observable<T>,
  ): Observable<T> {
    return new Observable((subscriber) => {
      const waiting = this.silences.subscribe(() =>
        subscriber.error(new Error('The server answers no request, so this one was not sent.')),
      );
      const work = {
        start(done: () => void): void {
          waiting.unsubscribe();
          subscriber.add(request.subscribe(subscriber));
          subscriber.add(done);
        },
      };
      subscriber.add(waiting);
      subscriber.add(() => pacer.remove(work));
      waiting.add(
        purposes.pipe(distinctUntilChanged()).subscribe((purpose) => {
          pacer.remove(work);
          pacer.add(work, RANKS[purpose], requester);
        }),
      );
    });
  }

  private answered(url: string, refusal?: HttpErrorResponse): void {
    this.timeouts = 0;
    this.retryAfter.hear(url, refusal);
  }

  private failed(url: string, error: unknown): void {
    if (error instanceof HttpErrorResponse && error.status) this.answered(url, error);
  }

  /** Else a dead server's thousandth address would wait for all the others to time out. */
  private timedOut(): never {
    if (++this.timeouts >= 2 * this.maxRequests) {
      this.timeouts = 0;
      this.silences.next();
    }
    throw new NoAnswer(this.patience);
  }
}
