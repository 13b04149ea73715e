import { Injectable, inject, signal } from '@angular/core';
import { Backend, ValueObserver } from 'ngx-aux/backends';
import {
  Observable,
  Subscription,
  distinctUntilChanged,
  interval,
  map,
  share,
  startWith,
} from 'rxjs';
import { describePath } from '../../../../devices/mixer-server/src/descriptions';
import { DEFAULT_MIX, Mix, SAFE_LEVEL } from '../mix';
import { Notices } from '../shell/notices';
import { Engine } from './engine';
import { SavedMix } from './saved-mix';

/** A device in the page. To the console it is a backend like any other. */
@Injectable({ providedIn: 'root' })
export class PageMixer implements Backend {
  readonly isPlaying = signal(false);
  readonly describe = describePath;

  private readonly notices = inject(Notices);
  private readonly mix = inject(SavedMix);
  private readonly ticks = interval(33).pipe(share());
  private engine?: Engine;

  observe(path: string, observer: ValueObserver): Subscription {
    const values: Observable<unknown> = /\/(level|reduction)$/.test(path)
      ? this.ticks.pipe(
          startWith(0),
          map(() => this.measure(path)),
        )
      : this.mix.current.pipe(map((mix) => mix[path]));
    return values.pipe(distinctUntilChanged()).subscribe((value) => observer.next(value));
  }

  set(path: string, value: Mix[string]): void {
    if (!Object.hasOwn(DEFAULT_MIX, path)) throw new Error('The mixer has no such setting.');
    this.mix.set(path, value);
  }

  /** Browsers let sound start only from a click. */
  play(): void {
    this.engine ??= this.startEngine();
    void this.engine.context.resume();
    this.isPlaying.set(true);
  }

  stop(): void {
    void this.engine?.context.suspend();
    this.isPlaying.set(false);
  }

  /** Nobody knows how loud the speakers are before the first sound. After it, the master is the user's. */
  private startEngine(): Engine {
    if (Number(this.mix.current.value['master/gain']) > SAFE_LEVEL) {
      this.set('master/gain', SAFE_LEVEL);
      this.notices.hint.set(`The master is down to ${SAFE_LEVEL} dB for the first sound.`);
    }
    const engine = new Engine();
    this.mix.current.subscribe((mix) => engine.apply(mix));
    return engine;
  }

  private measure(path: string): number | undefined {
    if (this.isPlaying()) return this.engine?.meters.get(path)?.();
    return path.endsWith('level') ? -Infinity : 0;
  }
}
