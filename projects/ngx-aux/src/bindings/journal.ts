import { InjectionToken } from '@angular/core';
import { Journal } from '../hold/ledger';

/** The journal of all the ledgers of an application. */
export const JOURNAL = /* @__PURE__ */ new InjectionToken<Journal>('JOURNAL', {
  factory: () => new Journal(),
});
