import type { MqttClient } from 'mqtt';
import { PacedWork, Pacer, Requester, Requesters, SessionHost } from 'ngx-aux/backends';
import { Message } from './mapping';
import { Receipts } from './receipts';

/** How many questions may be unanswered. Devices that must be asked are small ones. */
const MAX_OPEN = 20;

/** How long the first answer is waited for, in ms. Each further wait is twice as long, up to `MAX_WAIT`. */
const [FIRST_WAIT, MAX_WAIT] = [1000, 30_000];

/** Whoever needs a state. */
export interface Asker {
  readonly requester: Requester;
  /** The device has kept silent for half a `timeout`. It is still asked, now and then. */
  unanswered(error: Error): void;
}

/** Asks devices for their states, a few at a time. Paths that need the same message share it. */
export class Questions {
  private readonly open = new Map<string, Question>();
  private readonly pacer = new Pacer(MAX_OPEN);

  constructor(
    private readonly client: MqttClient,
    private readonly host: SessionHost,
    private readonly receipts: Receipts,
  ) {}

  /** Asks until the returned function is called. */
  ask(message: Message, asker: Asker): () => void {
    const key = keyOf(message);
    const question =
      this.open.get(key) ??
      new Question(message, this.client, this.host, this.receipts, this.pacer);
    question.askers.add(asker);
    const stopRequesting = question.requesters.add(asker.requester);
    if (!this.open.has(key)) {
      this.open.set(key, question);
      // Later, so that the fields of one object that come into use together share a question.
      queueMicrotask(() => question.enqueue());
    }
    return () => {
      stopRequesting();
      if (!question.askers.delete(asker) || question.askers.size > 0) return;
      this.open.delete(key);
      question.rest();
    };
  }

  /** Asks out of turn, since the answer has to come before that to a command. */
  hurry(message: Message): void {
    this.open.get(keyOf(message))?.hurry();
  }
}

class Question implements PacedWork {
  readonly askers = new Set<Asker>();
  readonly requesters = new Requesters();

  private tries = 0;
  private waited = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private done?: () => void;

  constructor(
    private readonly message: Message,
    private readonly client: MqttClient,
    private readonly host: SessionHost,
    private readonly receipts: Receipts,
    private readonly pacer: Pacer,
  ) {}

  enqueue(): void {
    if (this.askers.size > 0 && this.tries === 0) this.pacer.add(this, 1, this.requesters);
  }

  hurry(): void {
    if (this.tries > 0) return;
    this.pacer.remove(this);
    this.start();
  }

  start(done?: () => void): void {
    const { message, host } = this;
    if (host.lifetime.closed) return done?.();
    const first = Math.min(FIRST_WAIT, host.timeout / 4);
    const wait = Math.min(first * 2 ** this.tries++, MAX_WAIT);
    this.done = done;
    this.client.publish(message.topic, message.payload as string, { qos: 0 });
    // A silent device does not keep its place for the longer waits.
    this.timer = setTimeout(() => {
      this.timer = setTimeout(() => this.missed(wait), wait - first);
      done?.();
    }, first);
  }

  rest(): void {
    clearTimeout(this.timer);
    this.pacer.remove(this);
    this.done?.();
  }

  private missed(wait: number): void {
    const isDue = (this.waited += wait) >= this.host.timeout / 2;
    this.pacer.add(this, 0, this.requesters);
    if (!isDue) return;
    const error = new Error(
      `The device does not answer on "${this.message.topic}". Check that it runs, and the spelling.`,
    );
    this.receipts.ifLinkIsAlive(() => {
      for (const asker of [...this.askers]) asker.unanswered(error);
    });
  }
}

function keyOf({ topic, payload }: Message): string {
  return `${topic}\0${String(payload)}`;
}
