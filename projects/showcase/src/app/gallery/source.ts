import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';

/** Comments, and the names that belong to ngx-aux. */
const NOTABLE = /(\/\/ .*|\/\*\*.*|\baux[A-Z]\w+)/;

/** The very file that an example is compiled from. The build copies it to `source/`. */
@Component({
  selector: 'app-source',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // prettier-ignore
  template: `<pre class="panel" role="region" aria-label="Source" tabindex="0">@for (piece of pieces(); track $index) {<span [class.comment]="$odd && piece.startsWith('/')" [class.name]="$odd && piece.startsWith('aux')">{{ piece }}</span>}</pre>`,
  styles: `
    pre {
      margin: 0;
      overflow-x: auto;
      font-size: 12px;
      line-height: 1.55;
    }
    .comment {
      color: var(--dim);
    }
    .name {
      color: var(--accent);
      font-weight: 600;
    }
  `,
})
export class Source {
  readonly file = input.required<string>();
  private readonly text = httpResource.text(() => `source/${this.file()}.ts`, { defaultValue: '' });
  protected readonly pieces = computed(() => this.text.value().split(NOTABLE));
}
