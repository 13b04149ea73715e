import { Directive, inject, input } from '@angular/core';
import { ɵdescribeValue as describeValue } from 'ngx-aux';
import { AuxHook, PANELS_CONFIG } from '../config';
import { PageWiring } from '../wiring/page-wiring';
import { Connection } from '../wiring/wire';
import { followTag } from './follow-tag';

/** Carries the values of a slot of the element around the list to a slot of another element. */
@Directive({ selector: 'cubx-core-connection' })
export class CubxConnectionDirective {
  /** What errors call the connection. */
  readonly connectionId = input.required<string>({ alias: 'connection-id' });
  /** The slot that gives the values. */
  readonly source = input.required<string>();
  /** `id:slot`, where `id` is the `id` or `member-id` of an element. */
  readonly destination = input.required<string>();
  /** The name of a hook or, when bound, the hook itself. */
  readonly hookFunction = input<string | AuxHook | null>(null, { alias: 'hook-function' });
  /** Whether a value that equals the one before it passes too. False by default. */
  readonly repeatedValues = input<boolean | `${boolean}` | ''>(false, { alias: 'repeated-values' });
  /** Whether the destination gets a copy of an object. True by default. */
  readonly copyValue = input<boolean | `${boolean}` | ''>(true, { alias: 'copy-value' });

  constructor() {
    const page = inject(PageWiring);
    const config = inject(PANELS_CONFIG);
    followTag(
      'cubx-core-connections',
      () => `Connection "${this.connectionId()}"`,
      (entry) => page.addConnection(entry, this.describe(), config),
    );
  }

  private describe(): Connection {
    const [, memberIdRef, slot] = /^(.+):(.+)$/.exec(this.destination()) ?? [];
    if (!slot) {
      throw new TypeError(
        `Its destination must be "id:slot", not ${describeValue(this.destination())}.`,
      );
    }
    return {
      connectionId: this.connectionId(),
      source: { slot: this.source() },
      destination: { memberIdRef, slot },
      hookFunction: this.hookFunction() ?? undefined,
      repeatedValues: flag('repeated-values', this.repeatedValues()),
      copyValue: flag('copy-value', this.copyValue()),
    };
  }
}

function flag(name: string, value: unknown): boolean {
  if (/^(true|false|)$/.test(String(value))) return String(value) !== 'false';
  throw new TypeError(`"${name}" must be true or false, not ${describeValue(value)}.`);
}
