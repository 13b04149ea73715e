import { Injectable, inject } from '@angular/core';
import { AuxStore, BackendStatus } from 'ngx-aux/backends';
import { Activity, Failure, Message } from '../recording/activity';
import { Recorder } from '../recording/recorder';
import { Entry } from './internals';

/** How many of a backend's messages are listed. */
const LISTED = 100;

/** A message, and the address that it was for. */
export interface Traffic extends Message {
  readonly address: string;
}

/** One backend, as it was when it was read. */
export interface BackendRow {
  readonly name: string;
  readonly status: BackendStatus;
  /** How many of its addresses have a subscriber. */
  readonly subscribed: number;
  /** Each second, since the reading before. Unknown at the first. */
  readonly rates?: { readonly reports: number; readonly writes: number };
  readonly failure?: Failure;
  /** The newest comes first. */
  readonly traffic: readonly Traffic[];
}

/** Reads the registered backends, and those that addresses name in vain. */
@Injectable()
export class BackendReader {
  private readonly store = inject(AuxStore);
  private readonly recorder = inject(Recorder);
  private readonly counted = new WeakMap<Activity, Activity['counts']>();
  private readAt?: number;

  /** @param isWanted Chooses the addresses whose traffic is listed. */
  read(isWanted: (address: string) => boolean): BackendRow[] {
    const entries = new Map<string, Entry[]>();
    for (const { name } of this.store['registry'].all()) entries.set(name, []);
    for (const entry of this.store['cache'].all() as Entry[]) {
      const name: string = entry.route?.registration.name ?? entry.address.backend;
      if (!entries.has(name) && entry.listeners.length > 0) entries.set(name, []);
      entries.get(name)?.push(entry);
    }
    const { readAt } = this;
    this.readAt = performance.now();
    const seconds = readAt === undefined ? undefined : (this.readAt - readAt) / 1000;
    return Array.from(entries, ([name, own]) => ({
      name,
      status: this.store.getBackendStatus(name)(),
      subscribed: own.filter((entry) => entry.listeners.length > 0).length,
      rates: this.ratesOf(own, seconds),
      failure: this.recorder.failureOf(name),
      traffic: this.trafficOf(own, isWanted),
    }));
  }

  /** Has the next reading begin anew, so that no rate is an average over a long pause. */
  rest(): void {
    this.readAt = undefined;
  }

  private ratesOf(entries: Entry[], seconds?: number): BackendRow['rates'] {
    let [reports, writes] = [0, 0];
    for (const { ledger } of entries) {
      const activity = this.recorder.activityOf(ledger);
      if (!activity) continue;
      const before = this.counted.get(activity);
      reports += activity.counts.report - (before?.report ?? 0);
      writes += activity.counts.write - (before?.write ?? 0);
      this.counted.set(activity, { ...activity.counts });
    }
    return seconds ? { reports: reports / seconds, writes: writes / seconds } : undefined;
  }

  private trafficOf(entries: Entry[], isWanted: (address: string) => boolean): Traffic[] {
    const lastOf = ({ messages }: { messages: Message[] }): number => messages.at(-1)?.serial ?? 0;
    return entries
      .map((entry) => ({
        address: entry.addressText,
        messages: this.recorder.activityOf(entry.ledger)?.messages ?? [],
      }))
      .filter(({ address }) => isWanted(address))
      .sort((a, b) => lastOf(b) - lastOf(a))
      .slice(0, LISTED)
      .flatMap(({ address, messages }) => messages.map((message) => ({ ...message, address })))
      .sort((a, b) => b.serial - a.serial)
      .slice(0, LISTED);
  }
}
