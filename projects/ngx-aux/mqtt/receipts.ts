import type { MqttClient } from 'mqtt';
import { Reply, SessionHost } from 'ngx-aux/backends';
import { noop } from 'rxjs';

/** A drag has ended when no command has come for this long, in ms. */
const LULL = 150;

/** The time between the pings of a drag, in ms. */
const GAP = 1000;

/** After this many commands a ping finds out whether the link keeps up. */
const MAX_UNPINGED = 64;

type Waiter = Pick<Reply, 'resolve' | 'delivered'>;

/** QoS 0 has no receipts, but the answer to a ping shows that all before it has arrived. */
export class Receipts {
  /** For each ping under way, who waits for it. MQTT.js sends some of its own. */
  private readonly pings: Waiter[][] = [];
  private unpinged: Waiter[] = [];
  private commands = 0;
  private pingedAt = -Infinity;
  private timer?: ReturnType<typeof setTimeout>;
  private deadline?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly client: MqttClient,
    private readonly host: SessionHost,
  ) {
    client.on('packetsend', ({ cmd }) => cmd === 'pingreq' && this.pinged());
    client.on('packetreceive', ({ cmd }) => cmd === 'pingresp' && this.answered());
    host.lifetime.add(() => [this.timer, this.deadline].forEach((timer) => clearTimeout(timer)));
  }

  /** Resolves a command that its device will confirm: at once, unless the link may be behind. */
  pass(reply: Reply): void {
    const last = this.pings.at(-1);
    if (last) last.push(reply);
    else reply.resolve();
    this.count();
  }

  /** Resolves a command when the broker has it. Those of a drag share their pings. */
  prove(reply: Waiter): void {
    const { pings } = this;
    this.unpinged.push(reply);
    if (pings.length === 0) reply.delivered();
    clearTimeout(this.timer);
    const delay = performance.now() - this.pingedAt >= GAP ? 0 : LULL;
    if (delay === 0) this.client.sendPing();
    else this.timer = setTimeout(() => this.client.sendPing(), delay);
    this.count();
  }

  /** Runs `blame` once the broker has answered a ping, since a silent link is no topic's fault. */
  ifLinkIsAlive(blame: () => void): void {
    this.prove({ resolve: blame, delivered: noop });
  }

  private count(): void {
    if (++this.commands >= MAX_UNPINGED && this.pings.length === 0) this.client.sendPing();
  }

  private pinged(): void {
    clearTimeout(this.timer);
    if (this.unpinged.length > 0) this.pingedAt = performance.now();
    this.pings.push(this.unpinged);
    [this.unpinged, this.commands] = [[], 0];
    if (this.pings.length === 1) this.watch();
  }

  private answered(): void {
    const arrived = this.pings.shift() ?? [];
    this.watch();
    for (const reply of arrived) reply.resolve();
    for (const reply of [...this.unpinged]) reply.delivered();
  }

  /** A broker whose queue is full drops the answer, and each later one would be taken for an older. */
  private watch(): void {
    clearTimeout(this.deadline);
    if (this.pings.length === 0 || this.host.lifetime.closed) return;
    this.deadline = setTimeout(() => {
      this.unpinged = [...this.pings.splice(0).flat(), ...this.unpinged];
      this.client.sendPing();
    }, this.host.timeout / 2);
  }
}
