import { DOCUMENT, Injectable, inject } from '@angular/core';
import {
  AuxAssignDirective,
  AuxBindDirective,
  AuxConnectDirective,
  AuxParameters,
  AuxSubscribeDirective,
  ɵAuxPage as AuxPage,
} from 'ngx-aux';
import type { AuxValueAccessor } from 'ngx-aux/forms';
import { Subscription } from 'rxjs';
import { latestOf } from '../recording/activity';
import { Recorder } from '../recording/recorder';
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
      return keyed ? this.keyedRows(directive, keyed, host) : formRow(directive, host);
    });
  }

  private keyedRows(directive: object, keyed: Keyed, host: Host): BindingRow[] {
    const isSource =
      directive instanceof AuxBindDirective || directive instanceof AuxAssignDirective;
    const rows: BindingRow[] = [];
    for (const [key, { spec, binding }] of keyed['running']) {
      const connected =
        directive instanceof AuxConnectDirective && directive['twoWay']['running'].get(key);
      let state: BindingState;
      if (connected) state = connectState(connected, this.recorder, this.parameters);
      else if (!isSource) state = { target: kindOf(spec) ?? 'a function', status: 'listening' };
      else state = sourceState(kindOf(spec) ?? 'a value', binding as HeldOption, host, key);
      if (!binding) state = { ...state, status: 'error' };
      rows.push(rowOf(host, key, state, directive instanceof AuxSubscribeDirective));
    }
    // An input that is no object of keys has no binding to show its error on.
    if (rows.length > 0 || !host.failures?.has(undefined)) return rows;
    return [rowOf(host, '', { target: '', status: 'error' })];
  }
}

function formRow(directive: object, host: Host): BindingRow {
  const binding = (directive as AuxValueAccessor)['binding'];
  const key: string = binding['option'];
  const row = rowOf(host, key, sourceState('a form', binding['hold'], host, key));
  return { ...row, directive: 'form control' };
}

function sourceState(
  target: string,
  { latest, reading }: HeldOption = {},
  host: Host,
  key: string,
): BindingState {
  const hasFailed = reading?.closed && host.failures?.has(key);
  const status = hasFailed ? 'error' : (latest ?? null) === null ? 'waiting' : 'live';
  return { target, status, reported: latest };
}

function rowOf(host: Host, key: string, state: BindingState, isEvent = false): BindingRow {
  const { element, failures } = host;
  const { target, reported, expected, roundTrip, facts } = state;
  const directive: string = host['directive'];
  const isPaused = host.isPaused && /^(live|waiting|stale)$/.test(state.status);
  const status =
    elementStatus(host, isEvent ? undefined : key) ?? (isPaused ? 'paused' : state.status);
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
