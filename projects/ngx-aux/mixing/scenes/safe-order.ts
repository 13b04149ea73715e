// The order in which a recall writes, so that no channel is heard too loud on the way.
import { Change } from './change';
import { Strip, gainsUnder } from './strips';

/** The time of a recall that has any. */
export interface Timing {
  /** Resolves when it is up. */
  readonly isUp: Promise<unknown>;
  /** How long a fade that begins now is to take, in ms. */
  left(): number;
}

/** Resolves with a gate that should have closed, or a gain that should have fallen, and has not. */
type Obstacle = Promise<Change | undefined>;

const NONE: Obstacle = /* @__PURE__ */ Promise.resolve(undefined);

/**
 * Recalls the strips of one backend. Its gates that have no strip are mute groups, whose members are
 * not known: they close before anything rises, unless that is faded, and open after all else.
 */
export async function recallBackend(backend: Strip<Change>, timing?: Timing): Promise<void> {
  const { gates } = backend;
  const shutting = gates.filter((gate) => gate.wantsSilence);
  const closed = Promise.resolve(timing?.isUp).then(() => close(shutting));
  const obstacle = timing ? NONE : closed.then(() => shutting.find(hasFailed));
  await Promise.all([closed, keepOpen(backend), recallContent(backend, obstacle, timing)]);
  await open(backend, obstacle);
}

async function recallStrip(strip: Strip<Change>, outer: Obstacle, timing?: Timing): Promise<void> {
  const { gates } = strip;
  await Promise.all(gates.map((gate) => (gate.wantsSilence ? gate.known : gate.settle())));
  const shutting = gates.filter((gate) => gate.wantsSilence);
  const opens = gates.some((gate) => !gate.wantsSilence && gate.isSilent !== false);
  const closes = !opens && shutting.some((gate) => !gate.isSilent && !gate.outcome);
  void keepOpen(strip);
  if (timing && closes) await fadeOut(strip, timing);
  const obstacle = close(shutting).then(async (own) => own ?? (await outer));
  if (timing && opens) return fadeIn(strip, obstacle, timing);
  if (timing && !closes) void stopRisingIfOpened(strip, shutting, obstacle);
  const staysOpen = shutting.length === 0 && !opens;
  if (timing && staysOpen) stopRisingIfCutFails(strip);
  const beforeRises = !timing && staysOpen ? cutFirst(strip, obstacle) : obstacle;
  await recallContent(strip, beforeRises, closes ? undefined : timing);
  await open(strip, obstacle);
}

/** All of a strip but its own gates. */
function recallContent(
  strip: Strip<Change>,
  obstacle: Obstacle,
  timing?: Timing,
): Promise<unknown> {
  return Promise.all([
    ...[...strip.levels, ...strip.others].map((change) => move(change, obstacle, timing)),
    ...strip.parts.map((part) => recallStrip(part, obstacle, timing)),
  ]);
}

async function move(change: Change, obstacle: Obstacle, timing?: Timing): Promise<void> {
  await change.known;
  const culprit = change.rises && (await obstacle);
  if (culprit) return block(change, culprit);
  if (timing) await change.fade(change.wanted, timing.left);
  await change.complete();
}

/** Gains fade up behind closed gates, which somebody may open meanwhile. */
async function stopRisingIfOpened(
  strip: Strip<Change>,
  gates: readonly Change[],
  obstacle: Obstacle,
): Promise<void> {
  if (await obstacle) return;
  for (const gain of gainsUnder(strip)) {
    for (const gate of gates) {
      const check = (): unknown => gate.isSilent === false && gain.rises && block(gain, gate);
      gain.lifetime.add(gate.parameter.follow(check));
      check();
    }
  }
}

/** The gains of an open channel add up, so those that fall go first, and so do the sends that close. */
async function cutFirst(strip: Strip<Change>, obstacle: Obstacle): Obstacle {
  const gains = gainsUnder(strip);
  const shutting = strip.parts.flatMap(shuttingUnder);
  if (gains.length + shutting.length < 2) return obstacle;
  const cut = async (gain: Change): Promise<void> => {
    await gain.known;
    if (!gain.rises) await gain.complete();
  };
  await Promise.all([close(shutting), ...gains.map(cut)]);
  return (await obstacle) ?? gains.find(isFailedCut) ?? shutting.find(hasFailed);
}

function stopRisingIfCutFails(strip: Strip<Change>): void {
  const gains = gainsUnder(strip);
  for (const cut of gains) {
    cut.lifetime.add(() => {
      if (!isFailedCut(cut)) return;
      for (const gain of gains) void gain.known.then(() => gain.rises && block(gain, cut));
    });
  }
}

function block(gain: Change, culprit: Change): void {
  gain.end('blocked', `It would be too loud, since ${faultOf(culprit)}.`);
}

function faultOf({ address, isGate }: Change): string {
  return `"${address}" ${isGate ? 'is not closed' : 'is not confirmed at its level'}`;
}

/** The scene's level is for a closed channel, so the fade goes to silence, and not to that. */
function fadeOut({ levels, others }: Strip<Change>, timing: Timing): Promise<unknown> {
  // From a level that the device has yet to take, the fade might begin by raising it.
  const fadeLevel = async (level: Change): Promise<unknown> => {
    await level.parameter.openWrites().at(-1)?.ended();
    return level.fade(level.silence, timing.left);
  };
  const fadeOther = async (change: Change): Promise<unknown> =>
    (await change.known, change.rises) || change.fade(change.wanted, timing.left);
  return Promise.all([timing.isUp, ...levels.map(fadeLevel), ...others.map(fadeOther)]);
}

async function fadeIn(strip: Strip<Change>, obstacle: Obstacle, timing: Timing): Promise<void> {
  const { levels } = strip;
  const silence = (level: Change): Promise<unknown> =>
    level.known.then(() => level.put(level.silence));
  await Promise.all([...levels.map(silence), recallContent({ ...strip, levels: [] }, obstacle)]);
  const isOpening = await mayOpen(strip, obstacle);
  await Promise.all([
    ...openingGates(strip).map((gate) => gate.complete()),
    ...levels.map((level) => move(level, obstacle, isOpening ? timing : undefined)),
  ]);
}

/** Gates that are open already are done with, so that another client who closes one is not overruled at the end. */
function keepOpen(strip: Strip<Change>): Promise<unknown> {
  const keep = async (gate: Change): Promise<void> => {
    await gate.settle();
    if (gate.isSilent === false) await gate.complete();
  };
  return Promise.all(openingGates(strip).map(keep));
}

async function close(gates: readonly Change[]): Obstacle {
  await Promise.all(gates.map((gate) => gate.complete()));
  return gates.find((gate) => !gate.isClosed);
}

async function open(strip: Strip<Change>, obstacle: Obstacle): Promise<void> {
  await mayOpen(strip, obstacle);
  await Promise.all(openingGates(strip).map((gate) => gate.complete()));
}

/** Whether it has a gate to open, and may. If it may not, its gates are ended. */
async function mayOpen(strip: Strip<Change>, obstacle: Obstacle): Promise<boolean> {
  const gates = openingGates(strip);
  if (gates.length === 0) return false;
  const gains = gainsUnder(strip);
  // Whoever has taken a level over may have writes of their own under way.
  const writes = gains.flatMap(({ parameter }) => parameter.openWrites().map((it) => it.ended()));
  const [obstructing] = await Promise.all([obstacle, ...writes, ...gates.map((it) => it.known)]);
  // A write that has crossed a report is pending until a reading has told which of them stands.
  const crossed = gains.filter(
    ({ parameter }) => parameter.state().pending && parameter.openWrites().length === 0,
  );
  if (crossed.length > 0)
    await Promise.allSettled(crossed.map(({ parameter }) => parameter.read()));
  const culprit = obstructing ?? gains.find(isUnsafe);
  if (!culprit) return true;
  for (const closed of gates.filter((it) => it.isSilent !== false)) {
    closed.end('blocked', `It stays closed, since ${faultOf(culprit)}.`);
  }
  return false;
}

function openingGates({ gates }: Strip<Change>): Change[] {
  return gates.filter((gate) => !gate.wantsSilence && !gate.outcome);
}

function shuttingUnder({ gates, parts }: Strip<Change>): Change[] {
  return [...gates.filter((gate) => gate.wantsSilence), ...parts.flatMap(shuttingUnder)];
}

function isUnsafe(gain: Change): boolean {
  if (!gain.isLevel) return hasFailed(gain) && gain.isTooLoud;
  // A device that takes a level and never reports it has confirmed it as well as it can.
  if (gain.parameter.state().waiting && gain.outcome === 'done') return false;
  return hasFailed(gain) || !gain.isSure || gain.isTooLoud;
}

function isFailedCut(gain: Change): boolean {
  return hasFailed(gain) && gain.isTooLoud && !gain.rises;
}

function hasFailed({ outcome }: Change): boolean {
  return outcome === 'failed';
}
