import { Observable } from 'rxjs';
import { describeElement, suggest } from '../errors/wording';
import { Touch } from '../hold/hand';
import { DraftStep } from '../hold/outbox';
import { Gate } from './gate';

declare const ngDevMode: unknown;

/** A source is only read, and a target is bound both ways. */
export type BoundTo = 'source' | 'target';

/** What a hand can be on: an element, or a part of one. */
export interface Grip {
  /** Whether the user has hold of it: now, and whenever that changes. */
  touches(): Observable<Touch>;
  /** Emits when the user has changed any of its options. */
  actions(): Observable<unknown>;
}

/** What the directives need from an element, whatever kind it is. */
export interface Control extends Grip {
  /**
   * Throws if the element has no such option.
   * @param boundTo What the option is to take its values from, from now on.
   */
  option(name: string, boundTo?: BoundTo): ControlOption;
  /** The arguments of each event with this name. */
  events(name: string): Observable<unknown[]>;
  /** The part in which a hand holds this option. Without it, a hand holds all options. */
  gripOf?(option: string): Grip;
  /** The beginning and the end of each text that is typed, where keystrokes are changes. */
  drafts?(): Observable<DraftStep> | undefined;
}

/** One option of a {@link Control}. */
export interface ControlOption {
  /**
   * Throws if the value does not fit, unless that has been said before.
   * @param mayClear The value is the application's own, so `null` stands for the default.
   */
  set(value: unknown, mayClear?: boolean): void;
  /** Sets it unchecked and uncopied, for those who have seen to that. Without it, `set` does. */
  readonly setAsIs?: (value: unknown) => void;
  /** What `set` passes through. An option that does not know its type yet has none. */
  readonly gate?: Gate;
  /** Notes what the option shows now, and returns the function that puts that back. */
  snapshot(): () => void;
  /**
   * The current value, then every change.
   * @param repeats With `sets`, also each time that it is set to the value it had. With `all`,
   *   also each time that the element announces that value again.
   */
  changes(repeats?: 'sets' | 'all'): Observable<OptionChange>;
  /** Changes that the user made. */
  userChanges(): Observable<unknown>;
  /** Changes that the user tries to make. They are prevented while this is subscribed. */
  attempts(): Observable<unknown>;
}

/** A value that an option took, and who gave it. */
export interface OptionChange {
  readonly value: unknown;
  readonly byUser: boolean;
}

/** @param known Has a property for each option that there is. */
export function unknownOption(element: Element, name: string, known: object): Error {
  const hint = typeof ngDevMode === 'undefined' || ngDevMode ? hintFor(name, known) : '';
  return new TypeError(`${describeElement(element)} has no option "${name}".${hint}`);
}

function hintFor(name: string, known: object): string {
  // CUSTOM_ELEMENTS_SCHEMA lets a directive that is not imported pass for a property.
  return /^aux[A-Z]/.test(name)
    ? ' If that is a directive, import AuxDirectivesModule where this template is declared.'
    : suggest(name, () => propertyNames(known)) || ' Check the name against its documentation.';
}

function propertyNames(object: object | null): string[] {
  if (!object || object === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(object), ...propertyNames(Object.getPrototypeOf(object))];
}
