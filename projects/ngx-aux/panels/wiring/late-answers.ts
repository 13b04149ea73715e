import {
  ɵElementControl as ElementControl,
  ɵechoDistance as echoDistance,
  ɵsameValue as sameValue,
} from 'ngx-aux';
import { Subscription, take } from 'rxjs';
import { OptionChange, ownControlOf } from './controls';
import { Journey } from './journey';
import { Part } from './part';
import { Traffic } from './traffic';

/** How many values an element may be behind. */
const MAX_GIVEN = 256;
/** An element that repeats so many values, each in its turn, is taken for a slow one. */
const SLOW_AFTER = 2;
/** After so many, its announcements no longer count as the user's. */
const SURE_AFTER = 4;

/** A value that a connection has given to one of the element's slots. */
interface Given {
  readonly slot: string;
  readonly value: unknown;
  readonly journey: Journey;
  /** What the element went on showing, if it still owes this value. */
  instead?: { readonly value: unknown };
}

/** A change, with the journey that it continues. */
export interface Traced {
  readonly byUser: boolean;
  readonly before?: Partial<Journey>;
  /** Whether the element has shown this value before, when it was given it. */
  readonly isRepeat?: boolean;
}

/**
 * An element in front of a slow device announces a value long after it was given it. This finds the
 * journey that such a value belongs to. Taken for news, two of them would chase each other for ever.
 */
export class LateAnswers {
  readonly lifetime = new Subscription();

  private given: Given[] = [];
  /** Those for this slot whose effect has not been told yet. */
  private unread: Given[] = [];
  private shown: unknown;
  private isTouched = false;
  private isSlow = false;
  private answersInTurn = 0;
  private expiry?: Subscription;

  /** @param slot The one whose changes are traced. */
  constructor(
    { element, control }: Part,
    private readonly slot: string,
    private readonly traffic: Traffic,
  ) {
    const { lifetime } = this;
    const changes = control.option(slot).changes();
    changes.pipe(take(1)).subscribe(({ value }) => (this.shown = value));
    lifetime.add(() => this.expiry?.unsubscribe());
    lifetime.add(traffic.followDeliveries(element, (...delivery) => this.note(...delivery)));
    lifetime.add(
      control.touches().subscribe((touch) => {
        this.isTouched = touch !== false;
        if (this.isTouched) this.given = [];
      }),
    );
    // A screen reader clicks without a touch.
    const forget = (): void => void (this.given = []);
    element.addEventListener('click', forget, true);
    lifetime.add(() => element.removeEventListener('click', forget, true));
  }

  /** Widgets, compounds and the browser's own elements answer at once. */
  static mayComeFrom({ element, control }: Part): boolean {
    const isCustom = control instanceof ElementControl && element.localName.includes('-');
    return isCustom || !!ownControlOf(element);
  }

  /** Call it with each change of the slot. */
  trace({ value, byUser }: OptionChange): Traced {
    const { current } = this.traffic;
    const isUnmoved = sameValue(value, this.shown);
    this.shown = value;
    const read = byUser ? undefined : this.unread.shift();
    if (read) return { byUser, before: this.readBack(read, value, isUnmoved) };
    if (current || (byUser && this.isTouched)) return { byUser, before: current };
    const index = this.indexOf(value);
    if (index !== 0) this.answersInTurn = 0;
    if (index < 0) return { byUser };
    const given = this.given[index];
    const isExact = sameValue(given.value, value);
    const isSure = !byUser || this.answersInTurn >= SURE_AFTER;
    if (pays(given, value) || (isExact && isSure)) return this.answer(index, byUser);
    return isExact ? this.likelyEcho(index) : this.likelyRounding(index, value, byUser);
  }

  /** An element is read as soon as it has been set, or else after its next update. */
  private readBack(read: Given, value: unknown, isUnmoved: boolean): Partial<Journey> {
    const { given } = this;
    // One update may follow several values.
    const { journey } = this.unread.at(-1) ?? read;
    const owesNothing = !given.some((it) => it.instead);
    if (!isUnmoved) for (const it of given) it.instead = undefined;
    else if (sameValue(value, (this.unread.at(-1) ?? read).value) && owesNothing) {
      // It has that value already, and has nothing more to tell.
      if (sameValue(value, read.value)) this.given = given.filter((it) => it !== read);
    } else {
      read.instead = { value };
      return { ...read.journey, user: undefined, isOldValue: true };
    }
    return this.traffic.current ?? { ...journey, user: undefined, isInit: false };
  }

  private note(slot: string, value: unknown, journey: Journey): void {
    const given = { slot, value, journey };
    if (this.given.push(given) > MAX_GIVEN) this.given.shift();
    if (slot === this.slot) this.unread.push(given);
    this.expiry?.unsubscribe();
    this.expiry = this.traffic.afterAnswers(() => ([this.given, this.unread] = [[], []]));
  }

  /** The first that is equal, or else the nearest number, since devices round. */
  private indexOf(value: unknown): number {
    const distances = this.given.map((it) => echoDistance(it.value, value));
    const least = Math.min(...distances);
    return least < Infinity ? distances.indexOf(least) : this.given.findIndex((it) => it.instead);
  }

  /** A device answers in order, so the values before this one will get no answer. */
  private take(index: number): Given {
    return this.given.splice(0, index + 1)[index];
  }

  /** It is the user's change only if the value that it answers was. */
  private answer(index: number, isAnnounced: boolean): Traced {
    const { slot, journey, instead } = this.take(index);
    const { steps, likelySteps, wave, echoes } = journey;
    const isLate = (this.isSlow ||= instead !== undefined);
    const user = isAnnounced ? journey.user : undefined;
    const before = { steps, likelySteps, wave, echoes, isLate, user };
    return { byUser: false, before, isRepeat: isLate && !instead && slot === this.slot };
  }

  /** An element's announcement counts as the user's, and a mere likeness does not overrule that. */
  private likelyEcho(index: number): Traced {
    const { slot, journey } = this.take(index);
    const { steps, wave, echoes = 0 } = journey;
    this.answersInTurn = slot === this.slot ? this.answersInTurn + 1 : 0;
    const isLate = (this.isSlow ||= Math.max(this.answersInTurn, echoes) >= SLOW_AFTER);
    const before = { likelySteps: steps, wave, echoes: echoes + 1, isLate };
    return { byUser: true, before, isRepeat: isLate && slot === this.slot };
  }

  /** It may as well be news. Either way it must not outlast a value that is on its way. */
  private likelyRounding(index: number, found: unknown, byUser: boolean): Traced {
    const { slot, value, journey } = this.given[index];
    const isLate = this.isSlow && slot === this.slot;
    const isFollowed = mayRoundTo(value, found) && index < this.given.length - 1;
    const wave = this.traffic.newWave(isFollowed || isLate ? journey.wave : undefined);
    this.answersInTurn = 0;
    if (isLate) this.take(index);
    return { byUser, before: { likelySteps: journey.steps, wave, isLate }, isRepeat: isLate };
  }
}

/** Whether an element that owes a value has now come to it, or at least no further from it. */
function pays({ value, instead }: Given, found: unknown): boolean {
  const distance = echoDistance(value, found);
  return (
    instead !== undefined && distance < Infinity && distance <= echoDistance(value, instead.value)
  );
}

/** As to a whole number, or to two digits. */
function mayRoundTo(given: unknown, found: unknown): boolean {
  return (
    typeof given === 'number' && echoDistance(given, found) < Math.max(1, Math.abs(given) / 20)
  );
}
