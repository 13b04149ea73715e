import { InternalButton } from '../aux-internals';
import { AuxWidget } from '../aux-widget';

const PRESSES = Symbol();

type Pressable = InternalButton & { [PRESSES]?: Presses };

export function isButton(widget: AuxWidget): widget is InternalButton {
  return '__touch_id' in widget;
}

/**
 * Sees to it that each press of one button has one release. AUX misses the release when the focus
 * goes or the page shifts, and a momentary toggle releases by flipping whatever state it has then.
 */
export class Presses {
  /** The press that is under way. */
  open?: object;

  /** Where a momentary toggle returns to, and when it left there. */
  private rest?: { state: boolean; since: number };

  private constructor(private readonly button: InternalButton) {
    const ownEvents = button.getStaticEvents();
    const { press_start, press_end, press_cancel, ...withoutPresses } = ownEvents;
    const isToggle = Boolean(
      press_start && press_end && press_cancel && button.getOptionType('press'),
    );
    if (isToggle) {
      button.getStaticEvents = () =>
        this.rest || button.get('press') ? withoutPresses : ownEvents;
    }
    button.on('press_delayed', () => void (this.open ??= {}));
    button.on('press_start', (event: Event) => this.start(event, isToggle));
    button.on('press_end', (event: Event) => this.end(event));
    button.on('press_cancel', () => this.end());
    // A finger needs no focus, and another finger may take that to a fader.
    button.on('blur', () => void (button.__touch_id === false && this.cancel()));
  }

  static of(button: Pressable): Presses {
    return (button[PRESSES] ??= new Presses(button));
  }

  /** Ends the press as AUX does when the pointer slides off. What is still held then counts for nothing. */
  cancel(): void {
    const { button } = this;
    if (!this.open || !button.element) return;
    const identifier = button.__touch_id;
    if (identifier !== false) {
      button.emit('touchcancel', { changedTouches: [{ identifier }] });
      // The browser would make a click of the finger's lifting.
      const ignore = (event: Event): void => void (event.cancelable && event.preventDefault());
      button.element.addEventListener('touchend', ignore, { once: true });
    }
    const event = new Event('cancel');
    button.emit('mouseleave', event);
    button.__keydown = false;
    clearTimeout(button.__delayed_to);
    button.__delayed_to = -1;
    button.element.classList.remove('aux-delayed');
    if (this.open) button.emit('press_cancel', event);
  }

  private start({ timeStamp }: Event, isToggle: boolean): void {
    const { button } = this;
    this.open ??= {};
    if (!isToggle || !button.get('press') || this.rest) return;
    this.rest = { state: Boolean(button.get('state')), since: timeStamp };
    // The hand stays on until the release has been written, and so does its target.
    button.startInteracting();
    this.switchTo(!this.rest.state);
  }

  private end(event?: Event): void {
    const { button, rest } = this;
    // A tap that is shorter than `press` latches. No finger is meant to beat 1 ms.
    const time = button.get('press') as number;
    if (rest && !(event && time > 1 && event.timeStamp <= rest.since + time)) {
      this.switchTo(rest.state);
    }
    this.open = this.rest = undefined;
    if (rest) button.stopInteracting();
  }

  private switchTo(state: boolean): void {
    if (this.button.userset('state', state)) this.button.emit('toggled', state);
  }
}
