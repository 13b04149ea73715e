import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { startArdour } from './ardour';
import { runProgram } from './programs';
import { SimulatedMackie } from './simulated-mackie';

/** It needs no sound card, and waits for a client on a busy machine. */
const JACKD = '-t 20000 --no-realtime -d dummy -r 48000 -p 1024'.split(' ');

/** On a busy machine, JACK drops Ardour in about one start of fifty. */
const STARTS = 3;

/** Runs Ardour with its own Mackie surface, and joins a simulated unit to that over JACK. */
export async function startArdourWithMackie(prepare: string) {
  for (let left = STARTS - 1; ; left--) {
    const started: { close(): unknown }[] = [];
    const close = () => Promise.all(started.map((it) => it.close()));
    try {
      return { ...(await start(prepare, started)), close };
    } catch (error) {
      await close();
      if (left === 0) throw error;
    }
  }
}

async function start(prepare: string, started: { close(): unknown }[]) {
  // A server's name is not always free again at once.
  const env = {
    JACK_DEFAULT_SERVER: randomUUID().slice(0, 8),
    JACK_NO_AUDIO_RESERVATION: '1',
    JACK_NO_START_SERVER: '1',
  };
  const server = runProgram(
    'setpriv',
    ['--pdeathsig', 'KILL', 'jackd', '-n', env.JACK_DEFAULT_SERVER, ...JACKD],
    env,
  );
  started.push(server);
  await runProgram('jack_wait', ['--wait', '--timeout', '20'], env).exited;
  const ardour = await startArdour('Silence', { env, prepare });
  started.push(ardour);
  const cable = runProgram('/usr/bin/python3', [join(__dirname, 'jack-cable.py')], env);
  started.push(cable);
  const send = (bytes: number[]) => cable.tell(Buffer.from(bytes).toString('hex'));
  const unit = new SimulatedMackie(send);
  cable.onLine((line) => {
    if (!line.startsWith('midi ')) return;
    if (line === 'midi f00000661400f7') unit.greet();
    else unit.receive([...Buffer.from(line.slice(5), 'hex')]);
  });
  await cable.says(/^joined/);
  return { ardour, unit };
}
