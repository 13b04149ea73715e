import { signal } from '@angular/core';
import { Subject } from 'rxjs';

class Secretive {
  readonly #gain = 1;
  get gain() {
    return this.#gain;
  }
}

const loop: Record<string, unknown> = {};
loop['self'] = loop;

/** Values that JSON would spoil, after the words that name each. */
export const UNFIT: [problem: string, value: unknown][] = [
  ['a Map', new Map([['gain', 1]])],
  ['a Set', new Set([1])],
  ['a RegExp', /gain/],
  ['an Error', new Error('Lost.')],
  ['a Promise', Promise.resolve(1)],
  ['a Float32Array', new Float32Array(2)],
  ['an EventTarget', new EventTarget()],
  ['a live object (Subject)', new Subject()],
  ['a live object (Secretive)', new Secretive()],
  ['an object that holds itself', loop],
  ['a function', () => 1],
  ['a signal', signal(1)],
  ['a bigint', BigInt(1)],
];
