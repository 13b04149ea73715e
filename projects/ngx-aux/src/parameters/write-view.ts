import { AuxAuthor } from '../hold/author';
import { Ledger } from '../hold/ledger';
import { Write, WriteState } from '../hold/write';
import { AuxOpenWrite, AuxParameter, AuxWrite } from './parameter-types';

type End = Awaited<ReturnType<AuxOpenWrite['ended']>>;

const ENDS: Partial<Record<WriteState, End>> = {
  done: 'done',
  refused: 'refused',
  abandoned: 'unanswered',
};

/** How long an answer is still waited for once `settle` has passed, in ms. A backend's own timeout comes sooner. */
const LAST_CHANCE = 10_000;

/** The public face of a ledger's write. */
export class WriteView implements AuxWrite {
  readonly author: AuxAuthor;
  readonly deviceValue: unknown;

  constructor(
    private readonly write: Write,
    private readonly ledger: Ledger,
    readonly parameter: AuxParameter,
    readonly deviceValueBefore: unknown,
  ) {
    this.author = write.author;
    this.deviceValue = write.value;
  }

  isOpen(): boolean {
    return ENDS[this.write.state] === undefined;
  }

  isAccepted(): boolean {
    return this.write.state === 'accepted';
  }

  isLatest(): boolean {
    return this.ledger.writes?.last === this.write;
  }

  ended(): Promise<End> {
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const finish = (end: End): void => {
        clearTimeout(timer);
        stop();
        resolve(end);
      };
      const check = (): void => {
        const { state } = this.write;
        if (ENDS[state]) finish(ENDS[state]);
        else if (state === 'lapsed') timer ??= setTimeout(finish, LAST_CHANCE, 'unanswered');
      };
      const stop = this.ledger.events.subscribe(check);
      check();
    });
  }
}
