import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  computed,
  effect,
  inject,
  input,
  viewChild,
} from '@angular/core';
import { AuxStore, injectValue } from 'ngx-aux/backends';
import { AuxScenes } from 'ngx-aux/mixing';
import { Channel, scopeOf } from './channel';

/** Chooses the channels that no recall touches. At first that is the master, which sets the level in the room. */
@Component({
  selector: 'app-safes',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <dialog #dialog class="panel" aria-label="Safes">
      <h2>No recall touches these</h2>
      @for (channel of channels(); track $index) {
        <label>
          <input
            #box
            type="checkbox"
            [checked]="ids().includes(channel.id)"
            (change)="choose(channel, box.checked)"
          />
          <span>{{ channel.name }}</span>
        </label>
      }
      <button (click)="dialog.close()">Close</button>
    </dialog>
  `,
  styles: `
    [open] {
      display: grid;
      grid-template-columns: repeat(3, minmax(0, 100px));
      gap: 4px 8px;
      padding: 14px;
      border: 1px solid var(--line);
      color: inherit;
    }
    ::backdrop {
      background: #0008;
    }
    h2,
    button {
      grid-column: 1 / -1;
    }
    input {
      flex: none;
    }
    span {
      overflow: hidden;
      text-overflow: ellipsis;
    }
  `,
})
export class Safes {
  /** The master is the first. */
  readonly channels = input.required<readonly Channel[]>();
  /** The address that keeps the choice. */
  readonly storage = input.required<string>();

  private readonly element = viewChild.required<ElementRef<HTMLDialogElement>>('dialog');
  private readonly store = inject(AuxStore);
  private readonly chosen = injectValue<string[]>(() => this.storage());
  protected readonly ids = computed(() => this.chosen() ?? [this.channels()[0].id]);
  private readonly safe = computed(() =>
    this.channels().filter(({ id }) => this.ids().includes(id)),
  );

  constructor() {
    const scenes = inject(AuxScenes);
    effect((onCleanup) => onCleanup(scenes.safe(scopeOf(this.safe()))));
  }

  /** Modal, so that a tap beside it cannot land on a mute. */
  open(): void {
    this.element().nativeElement.showModal();
  }

  protected choose({ id }: Channel, isSafe: boolean): Promise<unknown> {
    const others = this.ids().filter((other) => other !== id);
    return this.store.set(this.storage(), isSafe ? [...others, id] : others);
  }
}
