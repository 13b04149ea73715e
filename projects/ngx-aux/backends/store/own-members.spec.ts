import { ValueObserver } from '../public-api';
import { testStore } from '../spec-support/test-store';

class Desk {
  #observer?: ValueObserver;

  observe(_: string, observer: ValueObserver) {
    this.#observer = observer;
  }

  set(_: string, value: unknown) {
    this.settle(value);
  }

  settle(value: unknown) {
    this.#observer?.next(value);
  }
}

it.each([{}, { confirm: () => true }, { confirm: false }, { isWhole: true }])(
  'takes a backend with a method named settle, and %p',
  async (more) => {
    const { store, changes, errors } = testStore({ it: Object.assign(new Desk(), more) as never });
    const seen = changes('it:gain');
    await store.set('it:gain', 1);
    expect([seen, errors]).toEqual([[1], []]);
  },
);
