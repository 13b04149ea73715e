import { Injectable, Signal, inject, signal } from '@angular/core';
import { AuxAuthor, AuxParameter } from 'ngx-aux';
import { describeValue } from 'ngx-aux/backends';
import { AuxCurve, checkDuration, curveOf } from '../fades/curves';
import { authorNamed } from '../shared/authors';
import { checkOptions, listOf } from '../shared/checks';
import { AuxScope, Filter, filterOf } from '../shared/scope';
import { Surroundings } from '../shared/surroundings';
import { capture } from './capture';
import { checkFit } from './fit';
import { AuxResult } from './outcomes';
import { AuxPreview, preview } from './preview';
import { readScene } from './scene-file';
import { AuxScene, checkCount, damagedAt, valuesOf } from './scene-format';
import { Goal, Transitions } from './transitions';

/** How a scene is recalled. */
export interface AuxRecallOptions {
  /** How long it takes, in ms. Left out, it is at once. */
  readonly over?: number;
  /** That of its fades. */
  readonly curve?: AuxCurve;
  /** The addresses to recall. Left out, all. */
  readonly scope?: AuxScope;
  /** Give the same object to the recalls and fades that belong together, and they are undone as one. */
  readonly cause?: AuxAuthor;
}

/** A recall, from when it is asked for. */
export interface AuxRecall {
  /** Resolves when each address has an outcome. It never rejects. */
  readonly ended: Promise<AuxResult>;
  /** The share of its time that has passed, from 0 to 1. */
  readonly progress: Signal<number>;
  /** Leaves everything where it is. */
  cancel(): void;
}

const OPTIONS = ['over', 'curve', 'scope', 'cause'];

/** Stores the values of many addresses, and brings them back in an order that is safe to hear. */
@Injectable({ providedIn: 'root' })
export class AuxScenes {
  private readonly surroundings = inject(Surroundings);
  private readonly transitions = inject(Transitions);
  private readonly safes = signal<readonly Filter[]>([]);

  /** The expected values of these addresses. It reads those that are not known, and lists in `missing` what it cannot get. */
  capture(addresses: Iterable<string | AuxParameter>): Promise<AuxScene> {
    const { surroundings } = this;
    return surroundings.outside(async () => {
      const given = listOf('What capture() takes', addresses);
      checkCount(given.length);
      const parameters = given.map((source) => {
        const parameter = surroundings.parameters.get(source);
        if (parameter.address !== undefined) return parameter;
        throw new TypeError(
          `A scene keeps values by address, and ${describeValue(source)} has none.`,
        );
      });
      return capture([...new Set(parameters)]);
    });
  }

  /** Reads a scene from a file, bytes or text. It rejects one that is damaged, newer or too large. */
  load(file: Blob | ArrayBuffer | ArrayBufferView | string): Promise<AuxScene> {
    return readScene(file);
  }

  /** It throws for a scene that is damaged, newer or too large, and then writes nothing. Failures also go to the `ErrorHandler`. */
  recall(scene: AuxScene, options: AuxRecallOptions = {}): AuxRecall {
    checkOptions('recall()', options, OPTIONS);
    const { over = 0, scope, cause } = options;
    checkDuration(over);
    const how = {
      over,
      curve: curveOf(options.curve),
      author: authorNamed('recall', cause),
      checkLate,
    };
    return this.surroundings.outside(() => {
      const { ended, progress, cancel } = this.transitions.start(this.goalsOf(scene, scope), how);
      return { ended, progress, cancel };
    });
  }

  /** What `recall` would do now. It writes nothing. */
  preview(scene: AuxScene, options: AuxRecallOptions = {}): Promise<AuxPreview> {
    return this.surroundings.outside(async () => {
      checkOptions('preview()', options, OPTIONS);
      return preview(this.goalsOf(scene, options.scope));
    });
  }

  /** Keeps every recall off these addresses, also one that is running, until the returned function is called. */
  safe(scope: AuxScope): () => void {
    const filter = filterOf('A safe', scope);
    const { safes, surroundings, transitions } = this;
    surroundings.outside(() => {
      safes.update((all) => [...all, filter]);
      for (const change of transitions.running) if (filter(change.address)) change.end('safe');
    });
    return () =>
      surroundings.outside(() => safes.update((all) => all.filter((it) => it !== filter)));
  }

  /** A template that calls this is kept up to date. */
  isSafe(address: string): boolean {
    return this.safes().some((filter) => filter(address));
  }

  private goalsOf(scene: AuxScene, scope?: AuxScope): Goal[] {
    const isInScope = scope === undefined ? () => true : filterOf('"scope"', scope);
    const seen = new Set<AuxParameter>();
    return valuesOf(scene).map(([text, deviceValue]) => {
      let parameter: AuxParameter;
      try {
        parameter = this.surroundings.parameters.get(text);
        if (seen.has(parameter)) throw new TypeError('It has that address twice.');
        seen.add(parameter);
        checkFit(parameter, deviceValue);
      } catch (cause) {
        throw damagedAt(text, cause);
      }
      const address = parameter.address!;
      const outcome = !isInScope(address) ? 'outside' : this.isSafe(address) ? 'safe' : undefined;
      return { parameter, deviceValue, outcome };
    });
  }
}

function checkLate(parameter: AuxParameter, deviceValue: unknown): void {
  try {
    checkFit(parameter, deviceValue);
  } catch (cause) {
    throw damagedAt(parameter.address!, cause);
  }
}
