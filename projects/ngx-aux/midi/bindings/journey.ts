/** In ms: how long a motor may take to get where it is sent, and how long one that is still running stays quiet. */
const TRAVEL = 400;
const LAG = 150;

/** As shares of the travel: how far a motor overshoots, how near to its goal it stops, and how much it flickers there. */
const OVERSHOOT = 0.03;
const ARRIVED = 0.01;
const FLICKER = 0.003;

/** A fader that reports its travel at all does so on a way of this length. */
const LONG_WAY = 0.1;

/** How long after a finger's last move a message from that place is no new finger's, in ms. */
const TRAILING = 1500;

interface Drive {
  /** Not known for the first. */
  readonly from?: number;
  readonly to: number;
  until: number;
}

/** Where a motor is going. Some faders report their own travel, and this tells that from a finger's. */
export class Journey {
  /** Where the fader is, or will be. */
  goal?: number;
  /** Whether its sensor has been seen to work. On some faders it does not. */
  sensesTouch = false;

  /** Those that may be under way, oldest first. */
  private drives: Drive[] = [];
  private lastReported = NaN;
  /** Where the last finger left it. A message from there may trail the release. */
  private left = { position: NaN, at: 0 };
  /** Unknown until it has reported a travel, or has made a long one in silence. */
  private tellsOfTravel?: boolean;

  /** @param hasSensor Whether it is said to have one. */
  constructor(private readonly hasSensor: boolean) {}

  /** How many ms it may yet take. */
  get timeLeft(): number {
    return (this.drives.at(-1)?.until ?? -Infinity) - performance.now();
  }

  driveTo(to: number): void {
    const { goal: from } = this;
    if (to !== from)
      this.drives = [...this.running(), { from, to, until: performance.now() + TRAVEL }];
    this.goal = to;
  }

  /** Who has brought the fader to where it says it is. On the motor's way, that may be either. */
  causeOf(reported: number): 'motor' | 'finger' | 'either' {
    const { goal = NaN, lastReported } = this;
    const drives = this.running();
    // From where nobody knows, its way may lead anywhere.
    const way = drives.flatMap(({ from, to }) => (from === undefined ? [0, 1] : [from, to]));
    const [low, high] = [Math.min(...way), Math.max(...way)];
    const isLong = high - low > ARRIVED;
    const isRunning = isLong || (drives.length > 0 && (this.tellsOfTravel ?? this.hasSensor));
    const distance = Math.abs(reported - goal);
    this.lastReported = reported;
    if (distance <= (isLong ? ARRIVED : FLICKER)) {
      if (isLong) this.tellsOfTravel = true;
      // It may yet swing past.
      if (Math.abs(lastReported - goal) > ARRIVED) prolong(drives.slice(-1));
      return 'motor';
    }
    if (!isRunning || reported < low - OVERSHOOT || reported > high + OVERSHOOT) return 'finger';
    if (this.tellsOfTravel === false && !this.isWhereLeft(reported)) return 'finger';
    // A slow motor is waited for while it comes nearer.
    if (distance < Math.abs(lastReported - goal)) prolong(drives);
    return 'either';
  }

  /** Whether a motor's error would explain it. */
  isAbout(reported: number): boolean {
    return this.hasSensor && Math.abs(reported - this.goal!) <= OVERSHOOT;
  }

  /** Whether a finger holds it there, now that the motor has had its time. */
  isHeldAt(reported: number): boolean {
    return !this.sensesTouch && !this.isWhereLeft(reported);
  }

  /** @param position Where a finger has put it, if one has. */
  end(position?: number): void {
    this.drives = [];
    if (position === undefined) return;
    this.goal = position;
    this.left = { position, at: performance.now() };
  }

  private isWhereLeft(reported: number): boolean {
    const { position, at } = this.left;
    return Math.abs(reported - position) <= ARRIVED && performance.now() - at < TRAILING;
  }

  private running(): Drive[] {
    const { drives } = this;
    const now = performance.now();
    if (drives.some(({ to, from = to, until }) => until <= now && Math.abs(to - from) > LONG_WAY))
      this.tellsOfTravel ??= false;
    return drives.filter(({ until }) => until > now);
  }
}

function prolong(drives: Drive[]): void {
  for (const drive of drives) drive.until = Math.max(drive.until, performance.now() + LAG);
}
