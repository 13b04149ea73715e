import { ɵControl as Control } from 'ngx-aux';
import { BehaviorSubject, NEVER, Observable, distinctUntilChanged, of, switchMap } from 'rxjs';
import { Report, attempt } from '../errors';
import { ControlOption, Grip, gripFor } from '../wiring/controls';
import { Touches } from './members-grip';

/** The control of a panel's element. Its bindings wait for the component, and outlast it. */
export class PanelControl implements Control {
  private readonly control = new BehaviorSubject<Control | undefined>(undefined);
  private readonly options = new Map<string, LastingOption>();

  constructor(private readonly report: Report) {}

  /** Passes the bindings on to a component that is ready, or takes them from one that has gone. */
  show(control: Control | undefined): void {
    this.control.next(control);
    for (const [name, option] of this.options) {
      option.attach(undefined);
      attempt(this.report, () => option.attach(control?.option(name)));
    }
  }

  option(name: string): ControlOption {
    const current = this.control.value?.option(name);
    const option = this.options.get(name) ?? new LastingOption(current);
    this.options.set(name, option);
    return option;
  }

  events(name: string): Observable<unknown[]> {
    return this.control.pipe(switchMap((control) => control?.events(name) ?? NEVER));
  }

  touches(): Touches {
    return this.grip((control) => control).touches();
  }

  actions(): Observable<unknown> {
    return this.grip((control) => control).actions();
  }

  gripOf(option: string): Grip {
    return this.grip((control) => gripFor(control, option));
  }

  private grip(pick: (control: Control) => Grip): Grip {
    return {
      touches: () =>
        this.control.pipe(
          switchMap((control) => (control ? pick(control).touches() : of(false))),
          distinctUntilChanged(),
        ),
      actions: () =>
        this.control.pipe(switchMap((control) => (control ? pick(control).actions() : NEVER))),
    };
  }
}

/** Gives each new component the value that a binding, or the user after it, gave the last. */
class LastingOption implements ControlOption {
  private readonly option: BehaviorSubject<ControlOption | undefined>;
  private latest?: { value: unknown };
  /** Puts back what the present component had before any binding. */
  private restoreFirst?: () => void;

  constructor(first: ControlOption | undefined) {
    this.option = new BehaviorSubject(first);
    this.restoreFirst = first?.snapshot();
    this.userChanges().subscribe((value) => (this.latest &&= { value }));
  }

  readonly set = (value: unknown): void => {
    this.latest = { value };
    this.option.value?.set(value);
  };

  readonly snapshot = (): (() => void) => () => {
    this.latest = undefined;
    this.restoreFirst?.();
  };

  readonly changes: ControlOption['changes'] = (repeats) =>
    this.follow((option) => option.changes(repeats));

  readonly userChanges = (): Observable<unknown> => this.follow((option) => option.userChanges());

  readonly attempts = (): Observable<unknown> => this.follow((option) => option.attempts());

  attach(option: ControlOption | undefined): void {
    try {
      this.restoreFirst = option?.snapshot();
      if (this.latest) option?.set(this.latest.value);
    } finally {
      this.option.next(option);
    }
  }

  private follow<T>(pick: (option: ControlOption) => Observable<T>): Observable<T> {
    return this.option.pipe(switchMap((option) => (option ? pick(option) : NEVER)));
  }
}
