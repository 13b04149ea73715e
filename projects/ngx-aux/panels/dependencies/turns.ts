/** One load's place in the order that decides version conflicts. */
export interface Turn {
  /** Higher for the load whose styles are to win: the newest, and of those the first in the page. */
  readonly rank: number;
  /** Whether it has been passed on, by a load that has claimed its versions or is given up. */
  readonly isOver: boolean;
  /** Resolves once every load before this one has passed. */
  come(): Promise<unknown>;
  pass(): void;
}

/** Orders loads by when they begin, and those that begin together by their place in the page. */
export class Turns {
  private batch: Place[] = [];
  private batches = 0;
  private lined: Promise<unknown> = Promise.resolve();
  /** Resolves once every load that is in line has passed. */
  private end: Promise<unknown> = Promise.resolve();

  /** @param element Left out for the root dependencies, which come first. */
  take(element?: Element): Turn {
    if (this.batch.length === 0) this.lined = Promise.resolve().then(() => this.lineUp());
    const place = new Place(this.lined, element);
    this.batch.push(place);
    return place;
  }

  private lineUp(): void {
    const batch = this.batch.splice(0).sort(inPageOrder);
    this.batches++;
    batch.forEach((place, index) => {
      place.rank = this.batches - index / batch.length;
      place.earlier = this.end;
      this.end = this.end.then(() => place.passed);
    });
  }
}

class Place implements Turn {
  rank = 0;
  isOver = false;
  earlier?: Promise<unknown>;
  private resolve?: () => void;
  readonly passed = new Promise<void>((resolve) => (this.resolve = resolve));

  constructor(
    private readonly lined: Promise<unknown>,
    readonly element?: Element,
  ) {}

  come(): Promise<unknown> {
    return this.lined.then(() => this.earlier);
  }

  pass(): void {
    this.isOver = true;
    this.resolve?.();
  }
}

function inPageOrder({ element: a }: Place, { element: b }: Place): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b));
  const position = a.compareDocumentPosition(b);
  // Browsers put elements of different shadow roots in any order. They stay as they were rendered.
  if (position & a.DOCUMENT_POSITION_DISCONNECTED) return 0;
  return position & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;
}
