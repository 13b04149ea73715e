import { ɵLedger as Ledger } from 'ngx-aux';
import { Subscription } from 'rxjs';
import { Recorder } from '../recording/recorder';
import { BindingState, Status } from './binding-row';
import { ConnectBinding, Entry } from './internals';
import { nameOfTarget } from './target-name';

/** What keeps the ledger of a subject or signal. Only an error closes its subscription. */
interface ObjectTarget {
  readonly reports?: Subscription;
}

/** How one key of `auxConnect` fares. */
export function connectState(binding: ConnectBinding, recorder: Recorder): BindingState {
  const named: unknown = binding['named'];
  const ledger: Ledger | undefined = binding['bound']?.['target'].ledger;
  // A symbol stands for an address that its prefixes do not complete.
  const isIncomplete = typeof named === 'symbol';
  const target = nameOfTarget(isIncomplete || named === null ? binding['options'].to : named);
  if (!ledger) {
    return { target, status: isIncomplete ? 'no prefix' : named === null ? 'unbound' : 'error' };
  }

  const keeper: object = ledger['keeper'];
  const entry = 'address' in keeper ? (keeper as Entry) : undefined;
  const activity = recorder.activityOf(ledger);
  const unreadable = entry?.error === undefined ? undefined : { cause: entry.error };
  return {
    target,
    status: (keeper as ObjectTarget).reports?.closed ? 'error' : statusOf(binding, entry),
    reported: ledger.reported,
    expected: ledger.expected,
    roundTrip: activity?.roundTrip.latest,
    failure: unreadable ?? activity?.failure,
  };
}

function statusOf({ state }: ConnectBinding, entry?: Entry): Status {
  if (entry && !entry.route) return 'no backend';
  if (entry?.status === 'error') return 'error';
  if (state.stale) return 'stale';
  if (state.failed) return 'failed';
  if (state.pending) return 'pending';
  if (state.waiting) return entry?.status === 'empty' ? 'empty' : 'waiting';
  return 'live';
}
