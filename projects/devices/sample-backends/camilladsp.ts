import { BackendFactory, SocketOptions, socketBackend } from 'ngx-aux/backends';

type Replies = Record<string, { result?: unknown; value?: unknown; error?: string }>;

// A path is what follows Get and Set in a command, such as Volume or Mute.
export function camillaBackend(options: SocketOptions): BackendFactory {
  return socketBackend<Replies>(options, ({ ask }) => {
    const run = async (command: string, message: unknown = command): Promise<unknown> => {
      // A request that it cannot read is answered with Invalid.
      const replyIn = (it: Replies): Replies[string] => it[command] ?? it['Invalid'];
      const reply = replyIn(await ask(message, replyIn));
      if (reply.result === 'Ok') return reply.value;
      throw new Error(`CamillaDSP refused ${command}: ${JSON.stringify(reply)}`);
    };
    return {
      read: (name) => run(`Get${name}`),
      write: (name, value) => run(`Set${name}`, { [`Set${name}`]: value }),
      poll: (name) => (name === 'SignalLevels' ? 100 : 1000),
    };
  });
}
