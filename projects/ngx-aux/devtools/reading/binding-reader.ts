import { DOCUMENT, Injectable, inject } from '@angular/core';
import {
  AuxAssignDirective,
  AuxBindDirective,
  AuxConnectDirective,
  AuxParameterDirective,
  AuxParameters,
  AuxSubscribeDirective,
  ɵAuxPage as AuxPage,
} from 'ngx-aux';
import type { AuxValueAccessor } from 'ngx-aux/forms';
import { Subscription } from 'rxjs';
import { latestOf } from '../recording/activity';
import { Failures, Recorder } from '../recording/recorder';
import { BindingRow, BindingState } from './binding-row';
import { connectState } from './connect-state';
import { elementStatus, shownValue } from './element-status';
import { DirectiveFinder } from './find-directives';
import { Host, Keyed } from './internals';
import { kindOf } from './target-name';

/** One key of `auxBind` or `auxAssign`. */
interface HeldOption {
  readonly latest?: unknown;
  readonly reading?: Subscription;
}

/** A directive's host, and the errors that it has had. */
interface Seen {
  readonly host: Host;
  readonly failures?: Failures;
}

/** Reads every binding of the application that is on the page. It subscribes to nothing. */
@Injectable()
export class BindingReader {
  private readonly document = inject(DOCUMENT);
  private readonly rendering = new AuxPage()['rendering'];
  private readonly recorder = inject(Recorder);
  private readonly parameters = inject(AuxParameters);
  private readonly finder = new DirectiveFinder();

  read(): BindingRow[] {
    return this.finder.findIn(this.document).flatMap((directive) => {
      const keyed = (directive as AuxBindDirective)['bindings'] as Keyed | undefined;
      const host: Host = keyed?.['host'] ?? (directive as AuxValueAccessor)['binding']['host'];
      if (host.rendering !== this.rendering) return [];
      const seen = { host, failures: this.recorder.failuresOf(host) };
      return keyed ? this.keyedRows(directive, keyed, seen) : formRow(directive, seen);
    });
  }

  private keyedRows(directive: object, keyed: Keyed, seen: Seen): BindingRow[] {
    const isSource =
      directive instanceof AuxBindDirective || directive instanceof AuxAssignDirective;
    const rows: BindingRow[] = [];
    for (const [key, { spec, binding }] of keyed['running']) {
      const connected = twoWayOf(directive)?.['running'].get(key);
      let state: BindingState;
      if (connected) state = connectState(connected, this.recorder, this.parameters);
      else if (!isSource) state = { target: kindOf(spec) ?? 'a function', status: 'listening' };
      else state = sourceState(kindOf(spec) ?? 'a value', binding as HeldOption, seen, key);
      if (!binding) state = { ...state, status: 'error' };
      rows.push(rowOf(seen, key, state, directive instanceof AuxSubscribeDirective));
    }
    // An input that is no object of keys has no binding to show its error on.
    if (rows.length > 0 || !seen.failures?.has(undefined)) return rows;
    return [rowOf(seen, '', { target: '', status: 'error' })];
  }
}

function twoWayOf(directive: object): AuxConnectDirective['twoWay'] | undefined {
  if (directive instanceof AuxParameterDirective) return directive['twoWay'];
  return directive instanceof AuxConnectDirective ? directive['twoWay'] : undefined;
}

function formRow(directive: object, seen: Seen): BindingRow {
  const binding = (directive as AuxValueAccessor)['binding'];
  const key: string = binding['option'];
  const row = rowOf(seen, key, sourceState('a form', binding['hold'], seen, key));
  return { ...row, directive: 'form control' };
}

function sourceState(
  target: string,
  { latest, reading }: HeldOption = {},
  seen: Seen,
  key: string,
): BindingState {
  const hasFailed = reading?.closed && seen.failures?.has(key);
  const status = hasFailed ? 'error' : (latest ?? null) === null ? 'waiting' : 'live';
  return { target, status, reported: latest };
}

function rowOf(
  { host, failures }: Seen,
  key: string,
  state: BindingState,
  isEvent = false,
): BindingRow {
  const { element } = host;
  const { target, reported, expected, roundTrip, facts } = state;
  const directive: string = host['directive'];
  const isPaused = host.isPaused && /^(live|waiting|stale)$/.test(state.status);
  const status =
    elementStatus(host, isEvent ? undefined : key, failures) ??
    (isPaused ? 'paused' : state.status);
  const failure = latestOf(failures?.get(key), failures?.get(undefined), state.failure);
  const shown = isEvent ? undefined : shownValue(element, key);
  return {
    element,
    directive,
    key,
    target,
    status,
    reported,
    expected,
    shown,
    roundTrip,
    failure,
    facts,
  };
}
