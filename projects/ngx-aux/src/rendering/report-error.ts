import { EnvironmentInjector, ErrorHandler, Injector } from '@angular/core';

/**
 * Looks the handler up late, since it may itself use the library. A write can fail after its
 * application has been destroyed, and then only the console is left.
 */
export function reportError(rootInjector: Injector, error: unknown): void {
  if ((rootInjector as EnvironmentInjector).destroyed) console.error(error);
  else rootInjector.get(ErrorHandler).handleError(error);
}
