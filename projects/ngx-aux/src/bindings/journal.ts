import { InjectionToken } from '@angular/core';
import { Journal } from '../hold/ledger';

declare const ngDevMode: unknown;

/** The journal of all the ledgers of an application. */
export const JOURNAL = /* @__PURE__ */ new InjectionToken<Journal>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'JOURNAL' : '',
  {
    factory: () => new Journal(),
  },
);
