import { AuxConfirm } from 'ngx-aux';

/** How much later than its acknowledgement the second kind of device reports, in ms. */
export const LAG = 700;

/** What the simulated device does with a write, by the `confirm` that suits it. */
export const MANNERS: readonly { readonly confirm: AuxConfirm; readonly name: string }[] = [
  { confirm: 'reply', name: 'Echoes each write' },
  { confirm: 'report', name: 'Acknowledges, and reports later' },
  { confirm: 'none', name: 'Tells the writer nothing' },
];
