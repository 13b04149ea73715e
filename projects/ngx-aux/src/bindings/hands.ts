import { Grip } from '../controls/control';
import { Lingering, followHand } from '../controls/follow-hand';
import { Hand } from '../hold/hand';
import { DirectiveHost } from './directive-host';

/**
 * The user's hands on one directive's element: one on all of it, and one for each option that has
 * a part of its own. They outlast bindings, so that a source replaced in mid-drag is held too.
 */
export class Hands {
  private whole?: Hand;
  private ofParts?: Map<string, Hand>;

  /** @param made Hears of each new hand, before that follows its grip. */
  constructor(
    private readonly host: DirectiveHost,
    private readonly lingering: Lingering,
    private readonly made?: (hand: Hand) => void,
  ) {}

  /** Begins to follow the element, so that no press is missed. */
  onElement(): Hand {
    return (this.whole ??= this.handOn(this.host.control));
  }

  holding(option: string): Hand {
    const { control } = this.host;
    if (!control.gripOf) return this.onElement();
    const hand = this.ofParts?.get(option) ?? this.handOn(control.gripOf(option));
    (this.ofParts ??= new Map()).set(option, hand);
    return hand;
  }

  private handOn(grip: Grip): Hand {
    const hand = new Hand();
    this.made?.(hand);
    this.host.lifetime.add(followHand(grip, hand, this.lingering));
    return hand;
  }
}
