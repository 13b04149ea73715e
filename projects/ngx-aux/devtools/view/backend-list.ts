import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { BackendRow } from '../reading/backend-reader';
import { valueText } from './value-text';
import { failureText, timeText } from './wording';

/** Each backend's status and recent traffic. */
@Component({
  selector: 'ngx-aux-backend-list',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (backend of backends; track backend.name) {
      <section [attr.aria-label]="'Backend ' + backend.name">
        <h3>
          {{ backend.name }}
          <span [class.problem]="backend.status !== 'online'">{{ backend.status }}</span>
        </h3>
        <p>
          {{ backend.subscribed }} subscribed.
          @if (backend.rates; as rates) {
            {{ rates.reports.toFixed(0) }} reports and {{ rates.writes.toFixed(0) }} writes a
            second.
          }
        </p>
        @if (backend.failure; as failure) {
          <p class="problem">{{ timeText(failure.at!) }} {{ failureText(failure) }}</p>
        }
        @if (backend.traffic.length > 0) {
          <div class="traffic" role="group" aria-label="Recent traffic" tabindex="0">
            <table>
              <thead>
                <tr>
                  <th class="time">Time</th>
                  <th class="kind">Kind</th>
                  <th>Address</th>
                  <th>Value</th>
                </tr>
              </thead>
              <tbody>
                @for (message of backend.traffic; track $index) {
                  <tr [class.problem]="message.kind === 'refusal'">
                    <td>{{ timeText(message.at) }}</td>
                    <td>{{ message.kind }}</td>
                    <td [title]="message.address">{{ message.address }}</td>
                    <td>{{ valueText(message.value, 200) }}</td>
                  </tr>
                }
              </tbody>
            </table>
          </div>
        }
      </section>
    } @empty {
      <p>No backend is registered. Add yours with provideAuxBackends().</p>
    }
  `,
  styleUrls: ['./table.css', './backend-list.css'],
})
export class BackendList {
  @Input({ required: true }) backends!: readonly BackendRow[];

  protected readonly failureText = failureText;
  protected readonly timeText = timeText;
  protected readonly valueText = valueText;
}
