import { inUnits, isSame } from '../shared/comparing';
import { AuxOutcome } from './outcomes';
import { Setting } from './setting';
import { Strip, gainsUnder, stripsOf } from './strips';
import { Goal } from './transitions';

/** What a recall would do to one address. The values are in the description's units. */
export interface AuxPreviewedChange {
  readonly address: string;
  /** The channel that it belongs to, if it is described so. */
  readonly strip: string | undefined;
  /** `undefined` if it cannot be read. */
  readonly from: unknown;
  readonly to: unknown;
}

/** What a recall would do now. */
export interface AuxPreview {
  readonly changes: readonly AuxPreviewedChange[];
  /** Those that open a channel: a mute that is lifted, or a level that leaves silence with no mute of the scene in its way. */
  readonly opens: readonly AuxPreviewedChange[];
  /** Why each other address is left alone: `unchanged`, `outside`, `safe`, `locked`, `hand` or `blocked`. */
  readonly spared: Readonly<Record<string, AuxOutcome>>;
}

type Changes = ReadonlyMap<Setting, AuxPreviewedChange>;

export async function preview(goals: readonly Goal[]): Promise<AuxPreview> {
  const stops = goals.map(({ parameter }) => parameter.follow());
  try {
    await Promise.allSettled(goals.map(({ parameter }) => parameter.read()));
    return compare(goals);
  } finally {
    stops.forEach((stop) => stop());
  }
}

function compare(goals: readonly Goal[]): AuxPreview {
  const changes = new Map<Setting, AuxPreviewedChange>();
  const spared: Record<string, AuxOutcome> = {};
  const settings = goals.map((goal) => {
    const { parameter } = goal;
    const setting = new Setting(parameter, goal.deviceValue);
    const { address } = setting;
    const reason = whySpared(goal);
    if (reason) spared[address] = reason;
    else
      changes.set(setting, {
        address,
        strip: parameter.description()?.strip,
        from: parameter.value(),
        to: outcomeOf(goal),
      });
    return setting;
  });
  const backends = stripsOf(settings);
  for (const gate of backends.flatMap((backend) => blockedGates(backend, changes, spared))) {
    changes.delete(gate);
    spared[gate.address] = 'blocked';
  }
  const openers = backends.flatMap((backend) => openersOf(backend, changes, false));
  return { changes: [...changes.values()], opens: openers.map((it) => changes.get(it)!), spared };
}

/** Those that a recall would leave closed, since a hand or a guard keeps a level under them too loud. */
function blockedGates(
  strip: Strip<Setting>,
  changes: Changes,
  spared: AuxPreview['spared'],
): Setting[] {
  const staysTooLoud = (level: Setting): boolean => {
    if (!level.isLevel) return false;
    const change = changes.get(level);
    if (change) return !!level.parameter.limits() && level.isExceededBy(change.to);
    return ['hand', 'locked'].includes(spared[level.address]) && level.isTooLoud;
  };
  const inParts = strip.parts.flatMap((part) => blockedGates(part, changes, spared));
  const lifted = strip.gates.filter((gate) => opens(gate, changes));
  const isBlocked = lifted.length > 0 && gainsUnder(strip).some(staysTooLoud);
  return isBlocked ? [...inParts, ...lifted] : inParts;
}

function openersOf(
  { gates, levels, parts }: Strip<Setting>,
  changes: Changes,
  isChannel = true,
): Setting[] {
  const willBeSilent = (it: Setting): boolean =>
    changes.has(it) ? it.wantsSilence : !!it.isSilent;
  const lifted = gates.filter((gate) => opens(gate, changes));
  if (isChannel && gates.some(willBeSilent)) return lifted;
  const raised = isChannel && lifted.length > 0 ? [] : levels.filter((it) => opens(it, changes));
  return [...lifted, ...raised, ...parts.flatMap((part) => openersOf(part, changes))];
}

function opens(setting: Setting, changes: Changes): boolean {
  return changes.has(setting) && !setting.wantsSilence && setting.isSilent !== false;
}

function whySpared({ parameter, deviceValue, outcome }: Goal): AuxOutcome | undefined {
  const { held, locked } = parameter.state();
  if (outcome || held || locked) return outcome ?? (held ? 'hand' : 'locked');
  return isSame(parameter.deviceValue(), deviceValue) ? 'unchanged' : undefined;
}

function outcomeOf({ parameter, deviceValue }: Goal): unknown {
  const value = inUnits(parameter, deviceValue);
  const limits = parameter.limits();
  if (!limits || typeof value !== 'number') return value;
  return Math.min(Math.max(value, limits.min), limits.max);
}
