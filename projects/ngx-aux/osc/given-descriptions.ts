import { AuxDescription } from 'ngx-aux';
import { Backend, DescriptionSource } from 'ngx-aux/backends';
import { from, isObservable, map, noop, take } from 'rxjs';
import { OscProfile } from './osc-profile';

/** The backend's `describe` option, whose answers may come late, while a write needs them at once. */
export class GivenDescriptions {
  private readonly late = new Map<string, AuxDescription | undefined>();

  constructor(private readonly describe: Backend['describe']) {}

  /** What the option says of a path, as far as it has said so. */
  known(path: string): AuxDescription | undefined {
    if (this.late.has(path)) return this.late.get(path);
    const answer = this.describe?.(path);
    if (isAtHand(answer)) return answer;
    this.late.set(path, undefined);
    // Whoever needs the description hears of its failure.
    const next = (description?: AuxDescription): unknown => this.late.set(path, description);
    from(answer).pipe(take(1)).subscribe({ next, error: noop });
    return this.late.get(path);
  }

  /** Asks ahead of the first write. A failure must not keep the path from being read. */
  prepare(path: string): void {
    try {
      this.known(path);
    } catch {
      // The write meets it again.
    }
  }

  /** Gives the option's descriptions, and else those of the profile. */
  before(profile: OscProfile): Backend['describe'] {
    return (path) => {
      const answer = this.describe?.(path);
      if (isAtHand(answer)) return answer ?? profile.describe?.(path);
      const take = (description?: AuxDescription): AuxDescription | undefined => {
        this.late.set(path, description);
        return description ?? profile.describe?.(path);
      };
      return from(answer).pipe(map(take));
    };
  }
}

function isAtHand(answer: DescriptionSource): answer is AuxDescription | undefined {
  return !isObservable(answer) && !(answer && 'then' in answer);
}
