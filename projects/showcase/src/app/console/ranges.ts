import { Signal, linkedSignal } from '@angular/core';
import { AuxDescription, injectParameter } from 'ngx-aux';

interface Range {
  readonly min: number;
  readonly max: number;
}

/** A chart's axis, which is the same in every channel. It stays while one mixer replaces the other. */
export function injectRange(path: string): Signal<Range> {
  return linkedSignal<AuxDescription | undefined, Range>({
    source: injectParameter(`mixer:ch/1/${path}`).description,
    computation: (description, last) => {
      const { min, max } = description ?? {};
      return min === undefined || max === undefined
        ? (last?.value ?? { min: 1, max: 2 })
        : { min, max };
    },
  });
}
