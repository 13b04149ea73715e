import { describeValue, streamKind } from '../errors/wording';
import { Fit, Misfit, fitType, isNothing } from './fit';

declare const ngDevMode: unknown;

const MARKED = Symbol();

type Markable = Element & { [MARKED]?: Set<Gate> };

/**
 * Stands before one option, and lets only fitting values through. While the last one did not fit,
 * the element has `data-aux-invalid`. Each kind of misfit is thrown once, not with every reading.
 */
export class Gate {
  private isMarked = false;
  /** Whether `admits` has refused the device's value, whatever is set meanwhile. */
  private isPinned = false;
  private hasValue = false;
  /** Whether a finite number may pass unexamined. */
  isOpen = false;
  private told?: Set<string>;

  constructor(
    private readonly element: Markable,
    private readonly option: string,
    private readonly fit: Fit,
    private readonly write: (value: unknown) => void,
    private readonly takesAnyNumber = true,
  ) {}

  /** @param mayClear The value is the application's own, so nothing stands for the default. */
  readonly set = (value: unknown, mayClear = false): void => {
    if (this.isOpen && Number.isFinite(value)) return this.write(value);
    let fitted = this.fit(value, mayClear);
    if (fitted instanceof Misfit && mayClear && (isNothing(value) || value === '')) {
      fitted = undefined;
    }
    if (fitted instanceof Misfit) return this.turnAway(value, fitted, false);
    this.accept(value, fitted);
    this.write(fitted);
  };

  /**
   * Judges a report as it comes, though it may be set much later.
   * @param isDevice Then even a first `null` is wrong, and no stream that has yet to start.
   */
  admits(value: unknown, isDevice: boolean): boolean {
    if (this.isOpen && Number.isFinite(value)) return true;
    const fitted = this.fit(value);
    this.isPinned = fitted instanceof Misfit;
    if (fitted instanceof Misfit) this.turnAway(value, fitted, isDevice);
    else this.accept(value, fitted);
    return !this.isPinned;
  }

  /** A value has failed on its way here. */
  refuse(error: unknown, { isPinned = false, kind = 'error' } = {}): void {
    const isNews = !this.isMarked && !this.told?.has(kind);
    this.isPinned ||= isPinned;
    this.mark(true);
    if (!isNews) return;
    (this.told ??= new Set()).add(kind);
    throw error;
  }

  /** The values' source has been unbound. */
  reset(): void {
    this.isPinned = this.hasValue = this.isOpen = false;
    this.told = undefined;
    this.mark(false);
  }

  private accept(value: unknown, fitted: unknown): void {
    this.hasValue = true;
    this.mark(this.isPinned && this.isMarked);
    this.isOpen =
      this.takesAnyNumber && !this.isPinned && Number.isFinite(value) && fitted === value;
  }

  private turnAway(value: unknown, { expected }: Misfit, isDevice: boolean): void {
    if (isNothing(value) && !this.hasValue && !isDevice) return;
    const remedy =
      typeof ngDevMode === 'undefined' || ngDevMode ? remedyFor(this.option, value) : '';
    const problem = `Expected ${expected}, not ${describeValue(value)}.${remedy}`;
    this.refuse(new TypeError(problem), { kind: value === null ? 'null' : typeof value });
  }

  private mark(isMarked: boolean): void {
    if (isMarked) this.isOpen = false;
    if (isMarked === this.isMarked) return;
    this.isMarked = isMarked;
    const gates = (this.element[MARKED] ??= new Set());
    if (isMarked) gates.add(this);
    else gates.delete(this);
    this.element.toggleAttribute('data-aux-invalid', gates.size > 0);
  }
}

/** @param type As `typeof` names it. With any other word, all plain values fit. */
export function gateForType(
  element: Element,
  option: string,
  type: string,
  write: (value: unknown) => void,
): Gate {
  return new Gate(element, option, (value) => fitType(type, value), write);
}

function remedyFor(option: string, value: unknown): string {
  const using = (directive: string): string => `[${directive}]="{ ${option}: … }"`;
  if (streamKind(value)) return ` Unwrap it, or hand it straight to ${using('auxBind')}.`;
  return typeof value === 'string' && /^([a-z][\w-]*:|\/)\S/i.test(value)
    ? ` If that is an address, bind it with ${using('auxConnect')}.`
    : " Convert it at its source, or with auxConnect's transformReceive.";
}
