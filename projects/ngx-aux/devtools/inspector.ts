import { ChangeDetectionStrategy, Component, booleanAttribute, input } from '@angular/core';
import { Panel } from './view/panel';

/**
 * Lists the page's bindings and the application's backends, and says how each fares. Put one
 * anywhere in the root template.
 */
@Component({
  selector: 'aux-inspector',
  imports: [Panel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<ngx-aux-inspector-panel [open]="open()" />',
  styles: ':host { display: contents }',
})
export class AuxInspector {
  /** Shows the panel in place of its button. The user can still close and open it. */
  readonly open = input(false, { transform: booleanAttribute });
}
