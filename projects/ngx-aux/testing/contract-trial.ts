import { EnvironmentProviders, ErrorHandler, Provider } from '@angular/core';
import type { TestBed } from '@angular/core/testing';
import { ɵsameValue as sameValue } from 'ngx-aux';
import type { AuxStore, BackendFactory, BackendValue } from 'ngx-aux/backends';

/** The checks use the values of the steps from 0 to this. */
export const LAST_STEP = 60;

const STEPS = /* @__PURE__ */ Array.from({ length: LAST_STEP + 1 }, (_, step) => step);
const SECOND_STEPS = [2, 3];

/** A backend with its device, fresh for one check. */
export interface BackendRig {
  readonly backend: BackendFactory;
  /** Two paths that can be read and written. They may be of different types. */
  readonly paths: readonly string[];
  /**
   * A different value for each step from 0 to 60, which the device keeps as it is. By default the
   * step itself. The second path needs only the steps 2 and 3, and so may be a switch.
   */
  value?(step: number, path: string): unknown;
  /** Whether the device may report a value twice. */
  readonly repeats?: boolean;
  /** What the backend injects. */
  readonly providers?: readonly (Provider | EnvironmentProviders)[];
  /** How long each outcome is waited for, in ms: 5000. */
  readonly patience?: number;
  /** Stops the device. */
  close?(): unknown;
}

/** One check, for a test runner's `it`. */
export interface ContractCheck {
  readonly name: string;
  /** Rejects if the backend breaks the promise. */
  run(): Promise<void>;
}

/** A subscriber to one address. */
export interface Watcher {
  readonly value: BackendValue<unknown>;
  /** The step of each value that it was given, or the value itself if it is none of them. */
  readonly seen: unknown[];
  stop(): void;
}

/** One check while it runs. The paths start at the steps 1 and 2. */
export class Trial<Rig extends BackendRig = BackendRig> {
  readonly name: string;
  readonly a: string;
  readonly b: string;

  /** @param errors What has reached the store's `ErrorHandler`. */
  constructor(
    readonly rig: Rig,
    readonly store: AuxStore,
    readonly errors: string[],
  ) {
    if (rig.paths?.length !== 2) throw new TypeError('The rig needs two "paths".');
    this.name = /^https?:/.test(rig.paths[0]) ? 'http' : 'it';
    [this.a, this.b] = rig.paths.map((path) => `${this.name}:${path}`);
  }

  async begin(): Promise<void> {
    const twin = STEPS.find((step) => this.stepOf(this.valueAt(step)) !== step);
    if (twin !== undefined) {
      throw new TypeError(
        `The rig's "value" gives "${this.rig.paths[0]}" an earlier value again at step ${twin}. Put a switch or a choice second in "paths".`,
      );
    }
    this.store.registerBackend(this.name, this.rig.backend);
    await this.until('The backend', () => this.store.getBackendStatus(this.name)(), 'online');
    await Promise.all([this.set(this.a, 1), this.set(this.b, 2)]);
  }

  valueAt(step: number, address = this.a): unknown {
    const { rig } = this;
    return rig.value ? rig.value(step, rig.paths[address === this.a ? 0 : 1]) : step;
  }

  stepOf(value: unknown, address = this.a): unknown {
    const steps = address === this.a ? STEPS : SECOND_STEPS;
    return steps.find((step) => isNear(value, this.valueAt(step, address))) ?? value;
  }

  set(address: string, step: number): Promise<void> {
    return this.settled('A write', this.store.set(address, this.valueAt(step, address)));
  }

  /** Waits for work that might hang, and passes its failure on. */
  async settled(what: string, work: Promise<unknown>): Promise<void> {
    let state = 'pending';
    const end = (): string => (state = 'settled');
    work.then(end, end);
    await this.until(what, () => state, 'settled');
    await work;
  }

  watch(address: string): Watcher {
    const value = this.store.getBackendValue(address);
    const seen: unknown[] = [];
    const subscription = value.subscribe((next) => {
      const step = this.stepOf(next, address);
      if (!this.rig.repeats || step !== seen.at(-1)) seen.push(step);
    });
    return { value, seen, stop: () => subscription.unsubscribe() };
  }

  async live(address: string): Promise<Watcher> {
    const watcher = this.watch(address);
    await this.until(`The status of "${address}"`, () => watcher.value.status(), 'live');
    return watcher;
  }

  shows({ value }: Watcher, step: number, status = 'live'): Promise<void> {
    return this.until('The step and its status', () => [this.stepOf(value.value), value.status()], [
      step,
      status,
    ]);
  }

  async until(what: string, read: () => unknown, expected: unknown): Promise<void> {
    const end = performance.now() + (this.rig.patience ?? 5000);
    let found = await read();
    // The last look comes after the time is up, in case the machine has stalled.
    for (let isLate = false; !isLate && !sameValue(found, expected); found = await read()) {
      isLate = performance.now() >= end;
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    this.equal(what, found, expected);
  }

  equal(what: string, found: unknown, expected: unknown): void {
    if (sameValue(found, expected)) return;
    const reported = this.errors.length > 0 ? ` It reported: ${this.errors.join(' ')}` : '';
    throw new Error(
      `${what} should be ${JSON.stringify(expected)}, not ${JSON.stringify(found)}.${reported}`,
    );
  }
}

/** Gives each check a rig and a store of its own. Any error that a check leaves reported fails it. */
export function checksOf<Rig extends BackendRig>(
  testBed: TestBed,
  start: () => Rig | PromiseLike<Rig>,
  checks: Record<string, (trial: Trial<Rig>) => Promise<void>>,
): ContractCheck[] {
  return Object.entries(checks).map(([name, check]) => ({
    name,
    async run() {
      const rig = await start();
      try {
        const trial = await trialOf(testBed, rig);
        await trial.begin();
        await check(trial);
        trial.equal('The reported errors', trial.errors, []);
      } finally {
        testBed.resetTestingModule();
        await rig.close?.();
      }
    },
  }));
}

async function trialOf<Rig extends BackendRig>(testBed: TestBed, rig: Rig): Promise<Trial<Rig>> {
  // Imported late, so that tests of widgets alone need not be set up to load the backends.
  const { AuxStore } = await import('ngx-aux/backends');
  const errors: string[] = [];
  const handleError = (error: Error): void => void errors.push(error.message);
  const providers = [{ provide: ErrorHandler, useValue: { handleError } }, rig.providers ?? []];
  testBed.resetTestingModule().configureTestingModule({ providers });
  return new Trial(rig, testBed.inject(AuxStore), errors);
}

/** Devices keep 32-bit floats. */
function isNear(a: unknown, b: unknown): boolean {
  if (typeof a !== 'number' || typeof b !== 'number') return sameValue(a, b);
  return Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(b), 1);
}
