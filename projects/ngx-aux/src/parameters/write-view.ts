import { AuxAuthor } from '../hold/author';
import { Ledger } from '../hold/ledger';
import { Write, WriteState } from '../hold/write';
import { AuxOpenWrite, AuxParameter, AuxWrite } from './parameter-types';

type End = Awaited<ReturnType<AuxOpenWrite['ended']>>;

const ENDS: Partial<Record<WriteState, End>> = {
  done: 'done',
  refused: 'refused',
  lapsed: 'unanswered',
  abandoned: 'unanswered',
};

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

  isLatest(): boolean {
    return this.ledger.writes?.last === this.write;
  }

  ended(): Promise<End> {
    return new Promise((resolve) => {
      const check = (): void => {
        const end = ENDS[this.write.state];
        if (!end) return;
        stop();
        resolve(end);
      };
      const stop = this.ledger.events.subscribe(check);
      check();
    });
  }
}
