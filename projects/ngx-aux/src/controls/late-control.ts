import { NEVER, Observable, ReplaySubject, switchMap } from 'rxjs';
import { Touch } from '../hold/hand';
import { DraftStep } from '../hold/outbox';
import { BoundTo, Control, ControlOption } from './control';

/** Stands in for an element that is not defined yet, and passes on what was asked of it. */
export class LateControl implements Control {
  private readonly control = new ReplaySubject<Control>(1);

  /** @param report Hears the errors that only the real element can raise. */
  constructor(private readonly report: (error: unknown, option: string) => void) {}

  resolve(control: Control): void {
    this.control.next(control);
    this.control.complete();
  }

  option(name: string, boundTo?: BoundTo): ControlOption {
    const option = new ReplaySubject<ControlOption>(1);
    let real: ControlOption | undefined;
    let latest: Parameters<ControlOption['set']> | undefined;
    let restoreFirst: (() => void) | undefined;

    this.control.subscribe((control) => {
      try {
        real = control.option(name, boundTo);
        restoreFirst = real.snapshot();
        if (latest) real.set(...latest);
      } catch (error) {
        this.report(error, name);
      }
      if (real) option.next(real);
    });

    return {
      set: (value, mayClear) => {
        if (real) real.set(value, mayClear);
        else latest = [value, mayClear];
      },
      get gate() {
        return real?.gate;
      },
      snapshot: () =>
        real?.snapshot() ??
        (() => {
          latest = undefined;
          restoreFirst?.();
        }),
      changes: (repeats) => option.pipe(switchMap((it) => it.changes(repeats))),
      userChanges: () => option.pipe(switchMap((it) => it.userChanges())),
      attempts: () => option.pipe(switchMap((it) => it.attempts())),
    };
  }

  events(name: string): Observable<unknown[]> {
    return this.control.pipe(switchMap((control) => control.events(name)));
  }

  touches(): Observable<Touch> {
    return this.control.pipe(switchMap((control) => control.touches()));
  }

  actions(): Observable<unknown> {
    return this.control.pipe(switchMap((control) => control.actions()));
  }

  drafts(): Observable<DraftStep> {
    return this.control.pipe(switchMap((control) => control.drafts?.() ?? NEVER));
  }
}
