import { AuxGrabOptions, AuxHand, AuxParameter } from 'ngx-aux';

interface Held {
  readonly hand: AuxHand;
  /** In the order of their presses. */
  keys: { readonly value: unknown }[];
}

/** The momentary buttons that are down. Those on one parameter share a hand, so that it ends where the first found it. */
export class Presses {
  private readonly held = new Map<AuxParameter, Held>();

  /** Writes a value until the returned function is called. */
  press(parameter: AuxParameter, value: unknown, options: AuxGrabOptions): () => void {
    const held = this.held.get(parameter) ?? { hand: parameter.grab(options), keys: [] };
    const key = { value };
    const top = (): unknown => held.keys.at(-1)?.value;
    const change = (keys: Held['keys']): void => {
      const before = top();
      held.keys = keys;
      if (keys.length === 0) {
        this.held.delete(parameter);
        held.hand.release();
      } else if (top() !== before) held.hand.move(top());
    };
    const release = (): void => change(held.keys.filter((other) => other !== key));
    this.held.set(parameter, held);
    try {
      change([...held.keys, key]);
    } catch (error) {
      release();
      throw error;
    }
    return release;
  }
}
