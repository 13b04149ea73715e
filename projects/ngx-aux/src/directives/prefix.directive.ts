import { Directive, OnChanges, inject, input } from '@angular/core';
import { AncestryChanges } from '../bindings/ancestry-changes';
import { DirectiveHost } from '../bindings/directive-host';
import { erasePrefix, writePrefix } from '../prefix/prefix';
import { isPlainData } from '../values/same-value';

/** Gives the addresses in a subtree their start. Nested prefixes are joined, up to a colon. */
@Directive({ selector: '[auxPrefix]' })
export class AuxPrefixDirective implements OnChanges {
  /** A prefix, or one for each handle. The handle `default` is the ordinary prefix. */
  readonly auxPrefix = input.required<
    string | Readonly<Record<string, string | null | undefined>> | null | undefined
  >();

  private readonly host = new DirectiveHost('auxPrefix');
  private readonly ancestry = inject(AncestryChanges);
  private names: string[] = [];

  ngOnChanges(): void {
    const { element } = this.host;
    const given = this.auxPrefix();
    const prefixes: Record<string, unknown> =
      isPlainData(given) && !Array.isArray(given) ? given : { default: given };
    const names = new Set([...this.names, ...Object.keys(prefixes)]);
    this.names = Object.keys(prefixes);
    for (const name of names) {
      const handle = name === 'default' ? undefined : name;
      const prefix = (prefixes[name] ?? null) as string | null;
      this.host.guard(() => {
        const isChanged =
          prefix === null ? erasePrefix(element, handle) : writePrefix(element, prefix, handle);
        if (isChanged) this.ancestry.below(element, handle);
      }, handle);
    }
  }
}
