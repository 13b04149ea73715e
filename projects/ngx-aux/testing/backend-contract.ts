import type { TestBed } from '@angular/core/testing';
import { BackendRig, ContractCheck, LAST_STEP, Trial, checksOf } from './contract-trial';

/**
 * What every backend promises, as checks for any test runner.
 * @param start Gives a fresh rig for each check.
 */
export function backendContract(
  testBed: TestBed,
  start: () => BackendRig | PromiseLike<BackendRig>,
): ContractCheck[] {
  return checksOf(testBed, start, {
    async 'gives the first subscriber the current value, and a second one that value once'(trial) {
      const { a, store } = trial;
      trial.equal("The first subscriber's steps", (await trial.live(a)).seen, [1]);
      trial.equal("The second subscriber's steps", trial.watch(a).seen, [1]);
      trial.equal('The step that "get" gives', trial.stepOf(store.get(a)), 1);
    },

    async 'reports a write at its own path and at no other'(trial) {
      const [first, second] = [await trial.live(trial.a), await trial.live(trial.b)];
      await trial.set(trial.a, 7);
      await trial.until('The steps at the written path', () => first.seen, [1, 7]);
      trial.equal('The steps at the other path', second.seen, [2]);
    },

    async 'settles a burst of writes, never goes backwards, and ends at the last'(trial) {
      const watcher = await trial.live(trial.a);
      await Promise.all(
        Array.from({ length: LAST_STEP - 1 }, (_, index) => trial.set(trial.a, index + 2)),
      );
      await trial.shows(watcher, LAST_STEP);
      const ascending = [...watcher.seen].sort((x, y) => Number(x) - Number(y));
      trial.equal('The steps', watcher.seen, ascending);
    },

    async 'adds up updates that overtake their echoes'(trial) {
      await trial.live(trial.a);
      await addUp(trial);
    },

    'adds up updates to a path that has no subscriber': addUp,

    async 'tells a subscriber that returns what was written meanwhile'(trial) {
      const first = await trial.live(trial.a);
      first.stop();
      await trial.set(trial.a, 5);
      trial.equal(
        "The two subscribers' steps",
        [first.seen, (await trial.live(trial.a)).seen],
        [[1], [5]],
      );
    },

    async 'keeps a Map as it is or refuses it, and spoils no snapshot for it'(trial) {
      const { a, store, errors } = trial;
      const watcher = await trial.live(a);
      const map = new Map([['gain', 1]]);
      const write = store.set(a, map).then(
        () => true,
        () => false,
      );
      await trial.settled('The write', write);
      if (!(await write)) return trial.shows(watcher, 1);
      await trial.until('That the value is the Map', () => watcher.value.value === map, true);
      store.save();
      const named = errors.splice(0).map((message) => message.includes(trial.rig.paths[0]));
      trial.equal('That the snapshot names the address', named, [true]);
    },

    async 'settles a write that is under way when it is unregistered'(trial) {
      const { value } = await trial.live(trial.a);
      const write = value
        .set(trial.valueAt(3))
        .catch(() => undefined)
        .then(() => 'settled');
      trial.store.unregisterBackend(trial.name);
      const tooLate = new Promise((resolve) => setTimeout(resolve, 500, 'pending'));
      trial.equal('The write', await Promise.race([write, tooLate]), 'settled');
      trial.equal('"hasValue"', value.hasValue, false);
    },
  });
}

async function addUp(trial: Trial): Promise<void> {
  const next = (value: unknown): unknown => trial.valueAt(Number(trial.stepOf(value)) + 1);
  await trial.settled(
    'The updates',
    Promise.all([1, 2, 3].map(() => trial.store.update(trial.a, next))),
  );
  await trial.shows(await trial.live(trial.a), 4);
}
