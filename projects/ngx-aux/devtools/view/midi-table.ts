import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { MidiRow } from '../reading/midi-reader';

/** What each MIDI control moves, and how it fares. */
@Component({
  selector: 'ngx-aux-midi-table',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { role: 'group', 'aria-label': 'MIDI bindings', tabindex: '0' },
  template: `
    <table>
      <thead>
        <tr>
          <th>Control</th>
          <th>Port</th>
          <th>Status</th>
          <th>Target</th>
          <th>Value</th>
          <th>Fader</th>
        </tr>
      </thead>
      <tbody>
        @for (row of rows; track $index) {
          <tr [class.problem]="problem.test(row.status)">
            <td>{{ row.control }}</td>
            <td [title]="row.port">{{ row.port }}</td>
            <td>{{ row.status }}</td>
            <td [title]="row.target">{{ row.target }}</td>
            <td>{{ row.value }}</td>
            <td>{{ row.position }}</td>
          </tr>
        }
      </tbody>
    </table>
  `,
  styleUrl: './table.css',
  styles: ':host { overflow: auto } table { min-width: 900px }',
})
export class MidiTable {
  @Input({ required: true }) rows!: readonly MidiRow[];

  protected readonly problem = /no-port|busy|unfit|no-output/;
}
