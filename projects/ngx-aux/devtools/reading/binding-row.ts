import { Failure } from '../recording/activity';
import { ParameterFacts } from './parameter-facts';

/** What each status means. */
export const STATUSES = {
  live: 'It shows the latest value of its source or target.',
  listening: 'It passes on what happens at the element, and sets nothing.',
  pending: 'A write is waiting for the device.',
  paused: 'It is out of sight, inside auxPauseOffscreen.',
  unbound: 'Its target, or a prefix around it, is null.',
  waiting: 'No value has come yet.',
  empty: 'The backend says that there is no value at this address.',
  stale:
    'What it shows may be out of date: its link is down, or the value has changed under a hand.',
  failed: 'The last write was refused, or never answered.',
  invalid: 'The last value does not fit this option.',
  error: 'It could not start, or its source has failed.',
  'no backend': 'No backend has the name that this address starts with.',
  'no prefix': 'Its address names no backend, and no auxPrefix around it does.',
  'no option': 'Its widget has no option of this name.',
  'no element': 'Its tag is not defined. Import the module that defines it.',
} as const;

export type Status = keyof typeof STATUSES;

const SOUND: readonly Status[] = ['live', 'listening', 'pending', 'paused', 'unbound'];

/** One binding, as it was when it was read. */
export interface BindingRow {
  readonly element: Element;
  readonly directive: string;
  /** An option, or for `auxSubscribe` an event. */
  readonly key: string;
  /** The whole address, or else what kind of thing it is bound to. */
  readonly target: string;
  readonly status: Status;
  readonly reported?: unknown;
  readonly expected?: unknown;
  /** What the element has for the option. */
  readonly shown?: unknown;
  /** In ms. */
  readonly roundTrip?: number;
  readonly failure?: Failure;
  /** Only for the rows in view, since a backend may have to be asked. */
  readonly facts?: () => ParameterFacts;
}

/** The part of a row that depends on its kind of directive. */
export type BindingState = Omit<BindingRow, 'element' | 'directive' | 'key' | 'shown'>;

export function hasProblem({ status, failure }: BindingRow): boolean {
  return failure !== undefined || !SOUND.includes(status);
}
