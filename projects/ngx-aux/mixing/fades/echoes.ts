import { AuxOpenWrite, AuxParameter, AuxReport } from 'ngx-aux';
import { COARSE, isClose, isSame } from '../shared/comparing';

/** How many steps may be unanswered, so that a slow link gets no backlog. */
const MAX_UNANSWERED = 3;

/** A device need not report a step that changes nothing, so one that it has accepted waits only so many ms. */
const MAX_SILENCE = 1000;

/** No echo comes later than this after its write has been closed, in ms. */
const MAX_AGE = 3000;

/** After so many exact echoes, and no other, the device is taken not to round. */
const PROOF = 2;

interface Sent {
  readonly write: AuxOpenWrite;
  readonly at: number;
  isAnswered?: boolean;
}

/** The steps of a fade that its device has yet to report, and so whether a report is one of them. */
export class Echoes {
  /** How long the last answer took, in ms. */
  private roundTrip = 0;
  /** Oldest first. */
  private sent: Sent[];
  private exactEchoes = 0;

  /** Earlier writes of this page, as of a drag, may be echoed too. */
  constructor(private readonly parameter: AuxParameter) {
    const at = performance.now();
    this.sent = parameter.openWrites().map((write) => ({ write, at }));
  }

  /** Whether the device has answered for the last step. */
  get isLastAnswered(): boolean {
    return this.sent.length === 0 || !!this.sent.at(-1)?.isAnswered;
  }

  add(write: AuxOpenWrite, at: number): void {
    const { sent } = this;
    while (sent.length > 0 && at - sent[0].at > MAX_AGE && !sent[0].write.isOpen()) sent.shift();
    sent.push({ write, at });
  }

  /** Whether the link has room for a step. The few that a slow one gets are spread evenly. */
  hasRoom(now: number): boolean {
    let unanswered = 0;
    for (const { write, at, isAnswered } of this.sent) {
      if (!isAnswered && !(now - at > MAX_SILENCE && write.isAccepted()) && write.isOpen())
        unanswered++;
    }
    if (unanswered === 0) return true;
    const gap = now - this.sent[this.sent.length - 1].at;
    return unanswered < MAX_UNANSWERED && gap >= this.roundTrip / MAX_UNANSWERED;
  }

  /** Tells whether a report comes of this page's writes, or changes nothing. */
  explain({ deviceValue: value, deviceValueBefore: before }: AuxReport): boolean {
    const { parameter, sent } = this;
    // Nearly every report takes this way.
    if (sent.length > 0 && sent[0].write.deviceValue === value) {
      this.exactEchoes++;
      this.roundTrip = performance.now() - sent.shift()!.at;
      return true;
    }
    // A closed write can still be echoed, but only in its turn: the fade has been at the others' values.
    const candidates = sent.filter(({ write }, index) => index < MAX_UNANSWERED || write.isOpen());
    const isRepeat = before === undefined || isSame(before, value);
    let step = candidates.find(({ write }) => parameter.took(write.deviceValue, value));
    if (step) this.exactEchoes++;
    else if (isRepeat) return this.repeated();
    else step = this.findRounded(candidates, value, before);
    if (!step) return false;
    this.roundTrip = performance.now() - step.at;
    this.sent = sent.slice(sent.indexOf(step) + 1);
    return true;
  }

  /** That may be the answer to a step that the device has rounded to what it had. */
  private repeated(): true {
    const oldest = this.sent.find(({ isAnswered }) => !isAnswered);
    if (oldest) oldest.isAnswered = true;
    return true;
  }

  /** The step that the device may have rounded or clamped to this value. */
  private findRounded(candidates: Sent[], value: unknown, before: unknown): Sent | undefined {
    if (typeof value !== 'number' || typeof before !== 'number') return undefined;
    const { parameter } = this;
    const isExact = this.exactEchoes >= PROOF;
    const oldestOpen = candidates.find(({ write }) => write.isOpen());
    const fits = (candidate: Sent, index: number): boolean => {
      const step = Number(candidate.write.deviceValue);
      const isClamped = candidate === oldestOpen && isBetween(before, value, step);
      if (isClamped || isClose(parameter, step, value)) return isClamped || !isExact || index === 0;
      if (isExact || !candidate.write.isOpen()) return false;
      // Both reports are on the device's grid. It has taken the nearer, or it always rounds one way.
      if (Math.abs(step - value) <= Math.abs(step - before)) return true;
      return isBetween(before, step, value) && isClose(parameter, step, value, COARSE);
    };
    const index = candidates.findIndex(fits);
    if (index >= 0) this.exactEchoes = -Infinity;
    return candidates[index];
  }
}

function isBetween(start: number, middle: number, end: number): boolean {
  return (middle - start) * (end - middle) > 0;
}
