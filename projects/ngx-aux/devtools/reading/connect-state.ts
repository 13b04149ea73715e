import { AuxParameters } from 'ngx-aux';
import { Subscription } from 'rxjs';
import { Failure, latestOf } from '../recording/activity';
import { Recorder } from '../recording/recorder';
import { BindingState, Status } from './binding-row';
import { ConnectBinding, Entry } from './internals';
import { parameterFacts } from './parameter-facts';
import { nameOfTarget } from './target-name';

/** What keeps the ledger of a subject or signal. Only an error closes its subscription. */
interface ObjectTarget {
  readonly reports?: Subscription;
}

/** How one key of `auxConnect` fares. */
export function connectState(
  binding: ConnectBinding,
  recorder: Recorder,
  parameters: AuxParameters,
): BindingState {
  const named: unknown = binding['named'];
  const bound = binding['bound']?.target;
  const ledger = bound?.ledger;
  // A symbol stands for an address that its prefixes do not complete.
  const isIncomplete = typeof named === 'symbol';
  const target = nameOfTarget(isIncomplete || named === null ? binding['options'].to : named);
  if (!ledger) {
    return { target, status: isIncomplete ? 'no prefix' : named === null ? 'unbound' : 'error' };
  }

  const keeper: object = ledger.keeper;
  const entry = 'address' in keeper ? (keeper as Entry) : undefined;
  const activity = recorder.activityOf(ledger);
  return {
    target,
    status: (keeper as ObjectTarget).reports?.closed ? 'error' : statusOf(binding, entry),
    reported: ledger.reported,
    expected: ledger.expected,
    facts: () =>
      parameterFacts(
        parameters.get({ address: undefined, ...{ target: bound } }),
        ledger,
        binding['bound']?.scale,
      ),
    roundTrip: activity?.roundTrip.latest,
    failure: latestOf(activity?.failure, entry && addressFailure(entry, recorder)),
  };
}

/** Why an address has no current value. */
function addressFailure(entry: Entry, recorder: Recorder): Failure | undefined {
  const { route, address, owner } = entry;
  const { error } = entry.feed;
  if (!route) return { cause: owner.registry.missing(address.backend) };
  if (error !== undefined) return { cause: error };
  return entry.isStale ? recorder.failureOf(route.registration.name) : undefined;
}

function statusOf({ state }: ConnectBinding, entry?: Entry): Status {
  if (entry && !entry.route) return 'no backend';
  if (entry?.feed.status === 'error') return 'error';
  if (state.failed) return 'failed';
  if (state.stale) return 'stale';
  if (state.pending) return 'pending';
  if (state.waiting) return entry?.feed.status === 'empty' ? 'empty' : 'waiting';
  return 'live';
}
