import { Injectable, inject } from '@angular/core';
import { AuxDescription, AuxParameter, AuxParameters } from 'ngx-aux';
import { AuxStore, Backend, ValueObserver } from 'ngx-aux/backends';
import { AuxFades, AuxScenes } from 'ngx-aux/mixing';
import { FADER_LAW } from './feed';

const [FADES, OVER, TICK] = [64, 1000, 40];
const LEVEL: AuxDescription = { ...FADER_LAW, steps: 1024 };
const MUTE: AuxDescription = { type: 'switch', silent: true };

/** A device that echoes each write and answers it, in a later task. */
class Desk implements Backend {
  writes = 0;

  private readonly values = new Map<string, unknown>();
  private readonly observers = new Map<string, ValueObserver>();
  private answering?: Promise<void>;

  describe(path: string): AuxDescription {
    const [strip, name] = path.split('/');
    return { ...(name === 'mute' ? MUTE : LEVEL), strip };
  }

  observe(path: string, observer: ValueObserver): () => void {
    this.observers.set(path, observer);
    observer.next(this.values.get(path) ?? (path.endsWith('mute') ? false : 0.5));
    return () => this.observers.delete(path);
  }

  async set(path: string, value: unknown): Promise<void> {
    this.writes++;
    await (this.answering ??= sleep(0).then(() => (this.answering = undefined)));
    this.values.set(path, value);
    this.observers.get(path)?.next(value);
  }
}

/** Fades and recalls on addresses that no control shows, so that no widget's work hides theirs. Each gives its count of writes. */
@Injectable({ providedIn: 'root' })
export class Mixing {
  private readonly store = inject(AuxStore);
  private readonly parameters = inject(AuxParameters);
  private readonly fades = inject(AuxFades);
  private readonly scenes = inject(AuxScenes);
  private readonly desk = new Desk();
  private levels: AuxParameter<number>[] = [];
  private recalls = new Map<number, number>();

  open(): void {
    this.store.registerBackend('desk', this.desk);
    this.levels = Array.from({ length: FADES }, (_, it) => this.parameters.get(`desk:${it}/fader`));
    for (const level of this.levels) level.follow();
  }

  fade(): Promise<number> {
    const { goal } = this;
    return this.count(() =>
      this.levels.map((it) => this.fades.fade(it, goal, { over: OVER }).ended),
    );
  }

  /** The same writes, with nothing else. */
  loop(): Promise<number> {
    const { goal, levels } = this;
    const [from, steps] = [levels[0].value()!, OVER / TICK];
    const run = new Promise((resolve) => {
      let step = 0;
      const timer = setInterval(() => {
        const value = from + ((goal - from) * ++step) / steps;
        const writes = levels.map((level) => level.set(value));
        if (step < steps) return;
        clearInterval(timer);
        resolve(Promise.all(writes));
      }, TICK);
    });
    return this.count(() => [run]);
  }

  /** Each strip has a mute and four levels, and opens and closes by turns. */
  recall(size: number): Promise<number> {
    const turn = (this.recalls.get(size) ?? 0) + 1;
    this.recalls.set(size, turn);
    const values: Record<string, unknown> = {};
    for (let index = 0; index < size; index++) {
      const [strip, isMute] = [`desk:of${size}-${Math.floor(index / 5)}`, index % 5 === 0];
      values[`${strip}/${isMute ? 'mute' : index}`] = isMute
        ? turn % 2 > 0
        : (turn % 2) * 0.5 + 0.25;
    }
    return this.count(() => [
      this.scenes.recall({ format: 'ngx-aux-scene', version: 1, values }).ended,
    ]);
  }

  private get goal(): number {
    return this.levels[0].value()! > 0 ? -10 : 10;
  }

  private async count(start: () => Promise<unknown>[]): Promise<number> {
    this.desk.writes = 0;
    await Promise.all(start());
    // What they leave to timers counts too.
    await sleep(10);
    return this.desk.writes;
  }
}

function sleep(duration: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, duration));
}
