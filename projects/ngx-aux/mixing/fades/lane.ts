import { AuxAuthor, AuxOpenWrite, AuxParameter, AuxReport, AuxWrite } from 'ngx-aux';
import { Subscription } from 'rxjs';
import { UNREACHABLE } from '../shared/checks';
import { COARSE, isClose } from '../shared/comparing';
import { Echoes } from './echoes';
import { AuxFadeEnd } from './fade-types';

/** What a lane needs of its fade. */
export interface LaneOwner {
  readonly author: AuxAuthor;
  readonly lifetime: Subscription;
  /** A step changes the state several times over, in no way that would end a fade. */
  readonly isWriting: boolean;
  end(end: AuxFadeEnd): void;
  fail(cause: unknown): void;
}

/** One parameter that a fade moves, itself or through a group. It ends the fade if anybody else moves that. */
export class Lane {
  readonly echoes: Echoes;
  lastWrite?: AuxOpenWrite;

  /** Set while the last step waits for its report. */
  private arrived?: () => void;

  constructor(
    private readonly parameter: AuxParameter,
    private readonly fade: LaneOwner,
  ) {
    const { lifetime } = fade;
    this.echoes = new Echoes(parameter);
    this.lastWrite = parameter.openWrites().at(-1);
    lifetime.add(parameter.writes.subscribe((write) => this.written(write)));
    lifetime.add(parameter.reports.subscribe((report) => this.hear(report)));
    lifetime.add(parameter.follow(() => fade.isWriting || this.review()));
    this.review();
  }

  /** Tells whether the device has taken the last step. */
  arrival(): Promise<boolean> {
    const { parameter, lastWrite: last } = this;
    return new Promise((resolve) => {
      if (!last || this.echoes.isLastAnswered) return resolve(true);
      this.arrived = () => resolve(true);
      const isThere = (): boolean =>
        isClose(parameter, last.deviceValue, parameter.deviceValue(), COARSE);
      // Of a refusal, the fade hears with its reason.
      void last
        .ended()
        .then(
          (end) =>
            (end !== 'refused' || !this.isOurs(last)) && resolve(end === 'done' || isThere()),
        );
    });
  }

  private isOurs({ author }: AuxOpenWrite): boolean {
    return author === this.fade.author || author.cause === this.fade.author;
  }

  private written(write: AuxWrite): void {
    if (!this.isOurs(write))
      return this.fade.end(write.author.kind === 'hand' ? 'hand' : 'replaced');
    this.lastWrite = write;
    this.echoes.add(write, performance.now());
  }

  private hear(report: AuxReport): void {
    if (!this.echoes.explain(report)) this.fade.end('other');
    else if (this.arrived && this.echoes.isLastAnswered) this.arrived();
  }

  private review(): void {
    const { held, locked, stale, waiting } = this.parameter.state();
    if (held) this.fade.end('hand');
    // A master is locked only until it has its value.
    else if (locked && !waiting) this.fade.fail('It is locked.');
    else if (stale) this.fade.fail(UNREACHABLE);
  }
}
