import { AuxAuthor } from './author';
import { Gesture } from './events';
import { Ledger } from './ledger';
import { Target } from './target';

/** One hand's time on one target, as its ledger records it. */
export class OpenGesture implements Gesture {
  before: unknown;
  after: unknown;

  private readonly ledger: Ledger;
  /** The author of the value that the hand came on to, or else the hand itself once it has moved. */
  private known?: AuxAuthor;
  private hasFailed = false;

  constructor(
    readonly target: Target,
    readonly author: AuxAuthor,
    private readonly report: (error: unknown) => void,
  ) {
    const ledger = (this.ledger = target.ledger);
    this.before = this.after = ledger.expected;
    this.known = ledger.author;
  }

  /** Whether the expected value may be somebody else's doing, and not what the hand has come to. */
  get isOvertaken(): boolean {
    return !this.known || this.ledger.author !== this.known;
  }

  start(): void {
    this.ledger.gestures = [...this.ledger.gestures, this];
    this.tell('start');
  }

  move(value: unknown): void {
    // The hand may have come on before the first value did.
    if (this.before === undefined && this.known !== this.author) this.before = this.ledger.expected;
    this.after = value;
    this.known = this.author;
  }

  /** A refused drag is refused at each of its steps, so only the first is reported. */
  readonly fail = (error: unknown): void => {
    if (!this.hasFailed) this.report(error);
    this.hasFailed = true;
  };

  end(): void {
    const { ledger } = this;
    // The device may have rounded or refused the last move by now.
    if (ledger.author === this.author) this.after = ledger.expected ?? this.after;
    ledger.gestures = ledger.gestures.filter((other) => other !== this);
    this.tell('end');
  }

  private tell(kind: 'start' | 'end'): void {
    this.ledger.emit({ kind, gesture: this });
    this.ledger.announce();
  }
}
