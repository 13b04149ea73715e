import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';

/** Comments, and the names that belong to ngx-aux. */
const NOTABLE = /(\/\/ .*|\/\*\*.*|\baux[A-Z]\w+)/;

/** The very file that an example is compiled from. The build copies it to `source/`. */
@Component({
  selector: 'app-source',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'panel' },
  // prettier-ignore
  template: `
    <div class="row">
      <h2>{{ fileName() }}</h2>
      <span role="status">{{ outcome() }}</span>
      <button [disabled]="!text.value()" (click)="copy(code)" (blur)="outcome.set('')">Copy</button>
    </div>
    <pre #code role="region" [attr.aria-label]="label()" tabindex="0">@for (piece of pieces(); track $index) {<span [class.comment]="$odd && piece.startsWith('/')" [class.name]="$odd && piece.startsWith('aux')">{{ piece }}</span>}</pre>
  `,
  styles: `
    :host {
      display: block;
    }
    h2 {
      margin-right: auto;
    }
    pre {
      margin: 4px 0 0;
      overflow-x: auto;
      font: 12px/1.55 var(--code);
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
  /** Its path in `source/`, without the extension. */
  readonly file = input.required<string>();
  readonly label = input('Source');
  protected readonly fileName = computed(() => `${this.file().split('/').at(-1)}.ts`);
  protected readonly text = httpResource.text(() => `source/${this.file()}.ts`, {
    defaultValue: '',
  });
  protected readonly pieces = computed(() => this.text.value().split(NOTABLE));
  protected readonly outcome = signal('');

  protected async copy(code: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.text.value());
      this.outcome.set('Copied');
    } catch {
      // A page that came over plain HTTP, as on a phone in the same network, has no clipboard.
      getSelection()?.selectAllChildren(code);
      this.outcome.set(this.copySelected() ? 'Copied' : 'Selected for you to copy');
    }
  }

  /** A selection alone would lose the file's last line end. */
  private copySelected(): boolean {
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', this.text.value());
      event.preventDefault();
    };
    document.addEventListener('copy', supply);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', supply);
    return isCopied;
  }
}
