import { ɵsameValue as sameValue } from 'ngx-aux';
import { ɵReply as Reply } from 'ngx-aux/backends';

interface Command {
  readonly value: unknown;
  readonly reply: Reply;
  /** Whether the device has reported anything since. */
  isHeard: boolean;
}

/** Settles the commands to one path by the device's state reports, since MQTT has no replies. */
export class Confirmations {
  private readonly open = new Set<Command>();
  private state: unknown;

  constructor(private readonly patience: number) {}

  /** A command has been published. Returns the function that stops waiting for it. */
  expect(value: unknown, reply: Reply): () => void {
    const command = { value, reply, isHeard: false };
    const timer = setTimeout(() => this.giveUp(command), this.patience);
    this.open.add(command);
    return () => {
      clearTimeout(timer);
      this.open.delete(command);
    };
  }

  /** @param isRetained Whether the broker had kept the report, which then predates any command. */
  report(state: unknown, isRetained: boolean): void {
    const before = this.state;
    this.state = state;
    if (isRetained || this.open.size === 0) return;
    const commands = [...this.open];
    for (const command of commands) command.isHeard = true;
    const match = commands.findIndex(({ value }) => sameValue(value, state));
    // A device that repeats itself may not have seen the commands yet.
    if (match !== 0 && sameValue(state, before)) return;
    // A new value that matches no command is the oldest one's, rounded or clamped.
    for (const { reply } of commands.slice(0, Math.max(match, 0) + 1)) reply.resolve(state);
  }

  private giveUp({ value, reply, isHeard }: Command): void {
    // A device need not report a value that it has already.
    if (isHeard || sameValue(value, this.state)) reply.resolve(this.state);
    else reply.reject(new Error(`The device reported no state within ${this.patience} ms.`));
  }
}
