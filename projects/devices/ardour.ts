import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { decodePacket, encodeMessage } from '../ngx-aux/osc/packets';
import { runProgram, scratchFolder } from './programs';
import { udpSocket, freeUdpPort } from './udp';

export const TRACKS = ['Kick', 'Bass', 'Keys', 'Voice'];

const ENGINE = 'AudioEngine:set_backend("None (Dummy)", "", ""):set_device_name("Sine Wave")';

/** Runs Debian's Ardour with no window, on a new session whose tracks each play a sine at -18 dB. */
export async function startArdour() {
  if (
    Object.values(networkInterfaces())
      .flat()
      .some((it) => !it?.internal)
  ) {
    throw new Error(
      'Ardour listens on every interface. "npm run test:devices" gives it loopback alone.',
    );
  }
  const command = readdirSync('/usr/bin').find((name) => /^ardour\d+-lua$/.test(name))!;
  const [home, port] = [scratchFolder('ardour'), await freeUdpPort()];
  const folder = join(home.path, 'session');
  const lua = (...lines: string[]) => {
    writeFileSync(join(home.path, 'script.lua'), [ENGINE, ...lines].join('\n'));
    return runProgram(command, [join(home.path, 'script.lua')], {
      HOME: home.path,
      XDG_CONFIG_HOME: home.path,
    });
  };

  await lua(
    `local s = create_session("${folder}", "Demo", 48000)`,
    ...TRACKS.map(
      (name) =>
        `s:new_audio_track(1, 2, nil, 1, "${name}", ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, true)`,
    ),
    's:save_state("", false, false, false, false, false)',
    'close_session()',
  ).exited;
  // OSC is switched on and otherwise left as a user finds it, with answers going to port 8000.
  const session = join(folder, 'Demo.ardour');
  writeFileSync(
    session,
    readFileSync(session, 'utf8').replace('(OSC)" active="0"', '(OSC)" active="1"'),
  );
  const settings = join(home.path, command.replace('-lua', ''));
  mkdirSync(settings, { recursive: true });
  writeFileSync(
    join(settings, 'config'),
    `<Ardour><Config><Option name="osc-port" value="${port}"/></Config></Ardour>`,
  );

  const launch = async () => {
    const program = lua(
      `local s = load_session("${folder}", "Demo")`,
      'for t in s:get_tracks():iter() do t:monitoring_control():set_value(1, PBD.GroupControlDisposition.NoGroup) end',
      // It ends with its standard input, should this process be killed.
      'print("ready") io.stdout:flush() io.read() os.exit()',
    );
    await program.says(/ready$/);
    return program;
  };
  let program = await launch();
  const client = await secondClient(port);
  return {
    port,
    read: client.read,
    /** A change by another client, which is liblo's. */
    change: (path: string, value: number | string) =>
      promisify(execFile)('oscsend', [
        '127.0.0.1',
        `${port}`,
        path,
        typeof value === 'string' ? 's' : 'f',
        `${value}`,
      ]),
    stop: () => program.close(),
    /** It comes back with the session as it was saved, and knows no client. */
    start: async () => void (program = await launch()),
    close: () => Promise.all([program.close(), client.close()]).then(home.remove),
  };
}

/** Reads by greeting, since the answer to a query is not exact. */
async function secondClient(port: number) {
  let hear: (address: string, value: unknown) => void = () => undefined;
  const { send, close } = await udpSocket((packet) => {
    for (const { address, args } of decodePacket(packet, () => undefined)) hear(address, args[0]);
  });
  const read = (path: string) =>
    new Promise<any>((resolve) => {
      let value: unknown;
      hear = (address, heard) => {
        if (address === path) value = heard;
        else if (address === '/transport_speed') resolve(value);
      };
      send(encodeMessage(['/set_surface/port', 'i', 0]), port);
      send(encodeMessage(['/set_surface', 'iiii', 0, 159, 23, 0]), port);
      send(encodeMessage(['/transport_speed']), port);
    });
  return { read, close };
}
