import { Directive, inject, input } from '@angular/core';
import { ɵdescribeValue as describeValue } from 'ngx-aux';
import { placeOfFault } from '../manifest/json-fault';
import { PageWiring } from '../wiring/page-wiring';
import { followTag } from './follow-tag';

/** Gives a slot its first value, once the connections stand. */
@Directive({ selector: 'cubx-core-slot-init' })
export class CubxSlotInitDirective {
  /** The slot of the element around the list. */
  readonly slot = input.required<string>();
  /** The value, in place of JSON in the tag. It is applied again when it changes. */
  readonly value = input<unknown>();

  constructor() {
    const page = inject(PageWiring);
    followTag(
      'cubx-core-init',
      () => `Init "${this.slot()}"`,
      (entry) => {
        const text = entry.tag.textContent?.trim();
        const value = text ? parse(text) : this.value();
        // A bound value that is still to come leaves the slot as it is.
        if (value === undefined) return () => undefined;
        return page.addInit({ ...entry, slot: this.slot(), value });
      },
    );
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new SyntaxError(
      `${describeValue(text)} is not JSON, from ${placeOfFault(text)}. Put a string in double quotes, or bind [value].`,
      { cause },
    );
  }
}
