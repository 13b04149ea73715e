import {
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  Component,
  Input,
  NgZone,
  OnDestroy,
  afterNextRender,
  inject,
} from '@angular/core';
import { BackendReader, BackendRow } from '../reading/backend-reader';
import { BindingReader } from '../reading/binding-reader';
import { BindingRow, hasProblem } from '../reading/binding-row';
import { MidiReader, MidiRow } from '../reading/midi-reader';
import { Recorder } from '../recording/recorder';
import { BackendList } from './backend-list';
import { BindingTable } from './binding-table';
import { MidiTable } from './midi-table';
import { elementText, failureText, matcherFor } from './wording';

/** How often an open inspector reads again, in ms. */
const INTERVAL = 500;

/** The inspector's button and panel. While it is open, it reads the application again and again. */
@Component({
  selector: 'ngx-aux-inspector-panel',
  imports: [BackendList, BindingTable, MidiTable],
  providers: [Recorder, BindingReader, BackendReader, MidiReader],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './panel.html',
  styleUrl: './panel.css',
})
export class Panel implements OnDestroy {
  @Input() open = false;

  // Plain fields: a signal would have Angular check the application at each reading.
  protected isRendered = false;
  protected tab: 'Bindings' | 'Backends' | 'MIDI' = 'Bindings';
  protected filter = '';
  protected onlyProblems = false;
  protected isFrozen = false;
  protected isAtTop = false;
  protected allRows: readonly BindingRow[] = [];
  protected rows: readonly BindingRow[] = [];
  protected backends: readonly BackendRow[] = [];
  protected midiRows: readonly MidiRow[] = [];
  protected hasMidi = false;

  private readonly bindingReader = inject(BindingReader);
  private readonly backendReader = inject(BackendReader);
  private readonly midiReader = inject(MidiReader);
  private readonly view = inject(ChangeDetectorRef);
  private readonly zone = inject(NgZone);
  private allBackends: readonly BackendRow[] = [];
  private allMidiRows: readonly MidiRow[] = [];
  private timer?: ReturnType<typeof setInterval>;

  constructor() {
    // Never on a server, which renders an empty tag.
    afterNextRender(() => {
      this.isRendered = true;
      this.timer = this.zone.runOutsideAngular(() => setInterval(() => this.follow(), INTERVAL));
      this.refresh();
    });
  }

  ngOnDestroy(): void {
    clearInterval(this.timer);
  }

  protected refresh(): void {
    const { filter, onlyProblems } = this;
    const matches = matcherFor(filter);
    if (!this.isFrozen) this.read(matches);
    this.rows = this.allRows.filter(
      (row) => (!onlyProblems || hasProblem(row)) && (!filter || matches(textOf(row))),
    );
    this.backends = this.allBackends.map((backend) => ({
      ...backend,
      traffic: backend.traffic.filter(({ address }) => matches(address)),
    }));
    this.midiRows = this.allMidiRows.filter((row) => matches(Object.values(row).join(' ')));
    this.view.detectChanges();
  }

  protected show(tab: Panel['tab']): void {
    this.tab = tab;
    this.isFrozen = false;
    this.refresh();
  }

  /** @param next Gets the focus, since the button that had it goes. */
  protected toggle(next: HTMLElement): void {
    this.open = !this.open;
    this.show(this.tab);
    next.focus();
  }

  /** Scrolls the element into the part of the window that is free, or else moves out of its way. */
  protected uncover(element: Element, panel: Element): void {
    const covered = (): number => {
      const [{ top, bottom }, own] = [
        element.getBoundingClientRect(),
        panel.getBoundingClientRect(),
      ];
      return Math.min(bottom, own.bottom) - Math.max(top, own.top);
    };
    if (covered() <= 0) return;
    element.scrollIntoView({ block: this.isAtTop ? 'end' : 'start', behavior: 'instant' });
    if (covered() > element.getBoundingClientRect().height / 2) this.isAtTop = !this.isAtTop;
  }

  private follow(): void {
    if (this.open && !this.isFrozen) this.refresh();
  }

  private read(matches: (address: string) => boolean): void {
    const tab = this.open && this.tab;
    this.allRows = tab === 'Bindings' ? this.bindingReader.read() : [];
    this.allBackends = tab === 'Backends' ? this.backendReader.read(matches) : [];
    this.allMidiRows = tab === 'MIDI' ? this.midiReader.read() : [];
    this.hasMidi = tab === 'MIDI' || this.midiReader.isInUse;
    if (tab !== 'Backends') this.backendReader.rest();
  }
}

function textOf({ element, directive, key, target, status, failure }: BindingRow): string {
  return `${elementText(element)} ${directive} ${key} ${target} ${status} ${failureText(failure)}`;
}
