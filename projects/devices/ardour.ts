import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runProgram, scratchFolder } from './programs';
import { freeUdpPort } from './udp';

/** Only Keys is stereo. */
export const TRACKS = ['Kick', 'Bass', 'Keys', 'Voice'];

const MACKIE =
  'name="Mackie" active="1" bank="0" ipmidi-base="21928" device-name="Mackie Control Universal Pro" device-profile=""';

/** What a script may use, besides Ardour's own `Session`. */
const PRELUDE = `
  function strip(name) return Session:route_by_name(name) end
  function set(control, value) control:set_value(value, PBD.GroupControlDisposition.NoGroup) end
  function factor(dB) return 10 ^ (dB / 20) end
  function decibels(control) return 20 * math.log(control:get_value(), 10) end
  function add_track(name, channels, place)
    Session:new_audio_track(channels or 1, 2, nil, 1, name, place or ARDOUR.PresentationInfo.max_order, ARDOUR.TrackMode.Normal, true)
  end
  function add_bus(name)
    Session:new_audio_route(2, 2, nil, 1, name, ARDOUR.PresentationInfo.Flag.AudioBus, ARDOUR.PresentationInfo.max_order)
  end
  function add_send(from, to, dB)
    Session:add_internal_send(strip(to), strip(from):main_outs(), strip(from))
    local count = 0
    while not strip(from):nth_send(count):isnil() do count = count + 1 end
    set(strip(from):send_level_controllable(count - 1), factor(dB))
  end
  function save() Session:save_state("", false, false, false, false, false) end`;

/** It ends with its standard input, should this process be killed. */
const RUN_EACH_LINE = `
  print("ready") io.stdout:flush()
  for line in io.lines() do
    local isDone, result = pcall(function() return assert(load("return " .. line) or load(line))() end)
    print((isDone and "result: " or "failure: ") .. tostring(result)) io.stdout:flush()
  end
  os.exit()`;

/**
 * Runs Debian's Ardour with no window, on a new session.
 * @param input What its tracks hear. The sine is at -18 dB.
 * @param jack Puts it on a JACK server, with its Mackie surface on. `prepare` is Lua that runs before
 * that: when a track is added there, two of Ardour's threads may write to JACK's socket at once.
 */
export async function startArdour(
  input: 'Sine Wave' | 'Silence' = 'Sine Wave',
  jack?: { env: object; prepare: string },
) {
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
  const dummy = `AudioEngine:set_backend("None (Dummy)", "", ""):set_device_name("${input}")`;
  const run = (engine: string, ...lines: string[]) => {
    writeFileSync(join(home.path, 'script.lua'), [engine, PRELUDE, ...lines].join('\n'));
    return runProgram(command, [join(home.path, 'script.lua')], {
      HOME: home.path,
      XDG_CONFIG_HOME: home.path,
      ...jack?.env,
    });
  };

  await run(
    dummy,
    `create_session("${folder}", "Demo", 48000)`,
    ...TRACKS.map((name) => `add_track("${name}", ${name === 'Keys' ? 2 : 1})`),
    jack?.prepare ?? '',
    'save()',
    'close_session()',
  ).exited;
  // OSC is switched on and otherwise left as a user finds it, with answers going to port 8000.
  const session = join(folder, 'Demo.ardour');
  writeFileSync(
    session,
    readFileSync(session, 'utf8')
      .replace('(OSC)" active="0"', '(OSC)" active="1"')
      .replace('name="Mackie" active="0"', (off) => (jack ? MACKIE : off))
      // The usual panner of a stereo track has no width.
      .replaceAll('user-panner=""', 'user-panner="http://ardour.org/plugin/panner_2in2out"'),
  );
  const settings = join(home.path, command.replace('-lua', ''));
  mkdirSync(settings, { recursive: true });
  writeFileSync(
    join(settings, 'config'),
    `<Ardour><Config><Option name="osc-port" value="${port}"/></Config></Ardour>`,
  );

  const waiting: ((answer: string[]) => void)[] = [];
  const launch = async () => {
    const program = run(
      jack ? 'AudioEngine:set_backend("JACK", "", "")' : dummy,
      `load_session("${folder}", "Demo")`,
      'for track in Session:get_tracks():iter() do set(track:monitoring_control(), 1) end',
      RUN_EACH_LINE,
    );
    program.onLine((line) => {
      const answer = /(result|failure): (.*)$/.exec(line);
      if (answer) waiting.shift()?.(answer);
    });
    await program.says(/ready$/);
    return program;
  };
  let program = await launch();
  const lua = async (code: string) => {
    const [, outcome, text] = await new Promise<string[]>((resolve) => {
      waiting.push(resolve);
      program.tell(code.replaceAll('\n', ' '));
    });
    if (outcome === 'failure') throw new Error(text);
    return /^(-?\d|true$|false$)/.test(text) ? JSON.parse(text) : text;
  };
  return {
    port,
    /** Runs a statement or an expression inside Ardour, on the thread that its window would use.  */
    lua,
    /** The gain of a track in dB, as Ardour itself has it. */
    gain: (name: string): Promise<number> => lua(`decibels(strip("${name}"):gain_control())`),
    /** What Ardour would show in its log window. */
    log: () => program.lines.filter((line) => line.includes('OSC:')),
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
    close: () => program.close().then(home.remove),
  };
}
