import { ɵerrorAt as errorAt } from 'ngx-aux';

/** Hears of a failure that does not stop the work around it. */
export type Report = (error: unknown) => void;

/** Reports to `report`, saying where. */
export function reportAt(place: string, report: Report): Report {
  return (cause) => report(errorAt(place, cause));
}

/** Runs work, and reports what it throws. */
export function attempt<T>(report: Report, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    report(error);
    return undefined;
  }
}

const RUNTIMES = 'An elementary of Cubbles needs the CubxComponent or Polymer runtime.';

export const NEEDS_POLYMER = `${RUNTIMES} This one needs Polymer, which ngx-aux does not run. Rewrite it as a standard custom element.`;

export const UNLISTED_RUNTIME = `${RUNTIMES} This one does not say so: add "cubxcomponent" of cubx.core.rte@3.0.0 to its dependencies.`;

export const DUPLICATE_CONNECTION = 'Another connection has this id. Give each one its own.';
