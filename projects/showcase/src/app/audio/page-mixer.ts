import { Injectable, inject, signal } from '@angular/core';
import { AuxStore, Backend, ValueObserver } from 'ngx-aux/backends';
import {
  BehaviorSubject,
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

const SAVED = 'localStorage:ngx-aux-showcase/mix';

/** A device in the page. To the console it is a backend like any other. */
@Injectable({ providedIn: 'root' })
export class PageMixer implements Backend {
  readonly isPlaying = signal(false);
  readonly describe = describePath;

  private readonly store = inject(AuxStore);
  private readonly notices = inject(Notices);
  private readonly mix = new BehaviorSubject<Mix>({
    ...DEFAULT_MIX,
    ...this.store.get<Mix>(SAVED),
  });
  private readonly ticks = interval(33).pipe(share());
  private engine?: Engine;

  observe(path: string, observer: ValueObserver): Subscription {
    const values: Observable<unknown> = /\/(level|reduction)$/.test(path)
      ? this.ticks.pipe(
          startWith(0),
          map(() => this.measure(path)),
        )
      : this.mix.pipe(map((mix) => mix[path]));
    return values.pipe(distinctUntilChanged()).subscribe((value) => observer.next(value));
  }

  set(path: string, value: Mix[string]): void {
    if (!Object.hasOwn(DEFAULT_MIX, path)) throw new Error('The mixer has no such setting.');
    this.mix.next({ ...this.mix.value, [path]: value });
    this.engine?.apply(this.mix.value);
    this.store.set(SAVED, this.mix.value, { debounce: 200 }).catch(this.notices.handleError);
  }

  /** Browsers let sound start only from a click. */
  play(): void {
    this.engine ??= new Engine();
    this.set('master/gain', Math.min(SAFE_LEVEL, Number(this.mix.value['master/gain'])));
    void this.engine.context.resume();
    this.isPlaying.set(true);
  }

  stop(): void {
    void this.engine?.context.suspend();
    this.isPlaying.set(false);
  }

  private measure(path: string): number | undefined {
    if (this.isPlaying()) return this.engine?.meters.get(path)?.();
    return path.endsWith('level') ? -Infinity : 0;
  }
}
