import { AuxOutcome, AuxResult } from 'ngx-aux/mixing';
import { Channel, listed } from './channel';

/** The outcomes that an operator has to know of, the gravest first. */
const LABELS: [AuxOutcome, string][] = [
  ['failed', 'Failed'],
  ['blocked', 'Held back, or it would be too loud'],
  ['outside', 'Not the track that was saved'],
  ['hand', 'Left to your hand'],
  ['other', 'Left to somebody else'],
  ['replaced', 'Taken over'],
  ['adjusted', 'Not quite there'],
  ['locked', 'Locked'],
  ['safe', 'Safe'],
];

/** Says what has come of a recall, by channel. */
export function summaryOf(
  name: string,
  { outcomes }: AuxResult,
  channels: readonly Channel[],
): string {
  const having = (outcome: AuxOutcome): string[] =>
    Object.keys(outcomes).filter((address) => outcomes[address] === outcome);
  return [
    having('cancelled').length > 0 ? `Halted ${name}.` : `Recalled ${name}.`,
    ...LABELS.map(([outcome, label]) => listed(label, having(outcome), channels)),
  ]
    .filter(Boolean)
    .join(' ');
}
