import {
  DOCUMENT,
  DestroyRef,
  EnvironmentProviders,
  inject,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
} from '@angular/core';
import { ɵAuxPage as AuxPage } from 'ngx-aux';

/**
 * Lets AUX widgets run in a simulated DOM such as jsdom, by lending it what it lacks for the length
 * of a test. In a real browser it only does what `provideAux()` does.
 */
export function provideAuxTesting(): EnvironmentProviders {
  return makeEnvironmentProviders([
    provideEnvironmentInitializer(() => {
      const document = inject(DOCUMENT);
      // Widgets measure once the fonts are ready, and here there is nothing to measure.
      const fonts = Object.assign(new EventTarget(), { ready: new Promise(() => undefined) });
      lend(document, 'fonts', fonts);
      lend(globalThis, 'IntersectionObserver', BlindObserver);
      // Through an instance, since a browser has these on classes that jsdom lacks.
      const text = document.createElementNS('http://www.w3.org/2000/svg', 'text');
      const prototype: object = Object.getPrototypeOf(text);
      lend(prototype, 'getComputedTextLength', () => 0);
      lend(prototype, 'getBBox', () => ({ x: 0, y: 0, width: 0, height: 0 }));
      new AuxPage().install();
    }),
  ]);
}

function lend(owner: object, name: string, value: unknown): void {
  if (name in owner) return;
  Object.defineProperty(owner, name, { value, configurable: true, writable: true });
  inject(DestroyRef).onDestroy(() => Reflect.deleteProperty(owner, name));
}

class BlindObserver {
  readonly observe = (): void => undefined;
  readonly unobserve = this.observe;
  readonly disconnect = this.observe;
}
