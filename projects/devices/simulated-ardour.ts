import { OscMessage, OscRequest } from '../ngx-aux/osc/packets';

/** Levels are in dB. Only a stereo track has a width, from -1 to 1. */
export function simulatedTrack(name: string, more: Record<string, number> = {}) {
  return {
    name,
    isVca: false,
    controls: { gain: 0, mute: 0, trimdB: 0, ...more } as Record<string, number>,
    sends: [] as { to: string; gain: number; enable: number }[],
    meter: -193,
  };
}

type Track = ReturnType<typeof simulatedTrack>;

const position = (dB: number) => (dB < -192 ? 0 : ((dB / 6.0206 + 32) / 33) ** 8);
const DEFAULTS = [0, 31, 0, 0];

/**
 * A simulated Ardour with one client and no socket, with the manners that Ardour 7.3 was seen to
 * have. It reports changes of its strips and its transport, but not of sends.
 */
export function simulatedArdour(deliver: (...message: OscRequest) => void) {
  let [settings, answersHere] = [[...DEFAULTS], false];
  const answer = (...message: OscRequest) => void (answersHere && deliver(...message));
  const tell = (...message: OscRequest) => void (settings[2] && answer(...message));
  const numberOf = (name: string) => daw.tracks.findIndex((it) => it.name === name) + 1;

  const tellControl = ({ name, controls }: Track, control: string) => {
    const value = controls[control];
    const told = control === 'pan_stereo_width' ? (value + 1) / 2 : value;
    tell(`/strip/${control}/${numberOf(name)}`, 'f', told);
  };
  const tellStrips = () =>
    daw.tracks.forEach((track, index) => {
      tell(`/strip/name/${index + 1}`, 's', track.name);
      tell(`/strip/hide/${index + 1}`, 'i', 0);
      for (const control in track.controls) tellControl(track, control);
      if (track.meter > -193) tell(`/strip/meter/${index + 1}`, 'f', track.meter);
    });
  const tellMotion = () => {
    tell('/transport_play', 'f', +(daw.speed === 1));
    tell('/transport_stop', 'f', +(daw.speed === 0));
  };
  const configure = (wanted: number[]) => {
    if (settings[2]) daw.teardowns++;
    settings = wanted;
    if (!settings[2]) return;
    daw.setUps++;
    tellStrips();
    tell('/master/name', 's', 'Master');
    tell('/session_name', 's', 'Demo');
    tellMotion();
    for (const [path, value] of Object.entries(daw.toggles)) tell(path, 'f', value);
  };

  const query = (address: string, { name, controls }: Track, control: string) => {
    if (control === 'name') answer(address, 's', name);
    else if (control === 'fader') answer(address, 'f', position(controls['gain']));
    else if (!(control in controls)) answer(address);
    else if (control !== 'trimdB') answer(address, 'f', controls[control]);
    else {
      const octave = Math.floor(controls[control] / 6.0206);
      const rest = 10 ** (controls[control] / 20) / 2 ** octave;
      answer(address, 'f', ((octave + ((rest - 1) * (5 - rest)) / 3) * 20) / 3.3125);
    }
  };
  const takeStrip = ({ address, args: [value] }: OscMessage) => {
    const [first, second] = address.split('/').slice(2);
    const [number, control] = Number(first) ? [first, second] : [second, first];
    const track = daw.tracks[Number(number) - 1];
    if (!track) daw.log.push('No such strip');
    else if (value === undefined) query(address, track, control);
    else if (control === 'name') daw.rename(track, String(value));
    else if (control in track.controls) daw.change(track, control, Number(value));
    else answer(address, 'f', 0);
  };
  const takeSends = ({ address, args }: OscMessage) => {
    const [number, send, value] = args as number[];
    const track = daw.tracks[number - 1];
    if (!track || track.isVca) return;
    if (address !== '/strip/sends')
      return void Object.assign(track.sends[send - 1] ?? {}, { [address.slice(12)]: value });
    const list = track.sends.map((it, index) => [
      numberOf(it.to),
      it.to,
      index + 1,
      position(it.gain),
      it.enable,
    ]);
    answer(address, `i${'isifi'.repeat(list.length)}`, number, ...list.flat());
  };

  const daw = {
    tracks: ['Kick', 'Bass', 'Keys'].map((name) => simulatedTrack(name)),
    toggles: { '/rec_enable_toggle': 0, '/toggle_click': 0 } as Record<string, number>,
    speed: 0,
    /** How often it has made its observers, and how often it has deleted them, which does harm. */
    setUps: 0,
    teardowns: 0,
    log: [] as string[],
    heard: [] as OscMessage[],

    take(message: OscMessage): void {
      const { address } = message;
      const args = message.args as number[];
      daw.heard.push(message);
      if (address === '/set_surface/port') answersHere = true;
      else if (address === '/set_surface/feedback')
        configure([settings[0], settings[1], args[0], settings[3]]);
      else if (address === '/set_surface' && args.length > 0) configure(args);
      else if (address === '/set_surface') answer(address, 'iiii', ...settings);
      else if (address.startsWith('/master/name')) answer(address, 's', 'Master');
      else if (address === '/transport_speed') answer(address, 'd', daw.speed);
      else if (address === '/record_enabled')
        answer(address, 'i', daw.toggles['/rec_enable_toggle']);
      else if (address in daw.toggles && args[0] === 1) daw.flip(address);
      else if (/^\/transport_(play|stop)$/.test(address) && args[0] === 1)
        daw.roll(+address.endsWith('play'));
      else if (address === '/strip') {
        daw.log.push('List');
        daw.tracks.forEach(({ name, isVca }, index) =>
          answer(`/strip/${index + 1}`, 'ss', isVca ? 'V' : 'AT', name),
        );
      } else if (address.startsWith('/strip/send')) takeSends(message);
      else if (address.startsWith('/strip/')) takeStrip(message);
    },
    change(track: Track, control: string, value: number): void {
      if (track.controls[control] === value) return;
      track.controls[control] = value;
      tellControl(track, control);
    },
    rename(track: Track, name: string): void {
      track.name = name;
      tell(`/strip/name/${numberOf(name)}`, 's', name);
    },
    arrange(tracks: Track[]): void {
      daw.tracks = tracks;
      tellStrips();
      tell('/strip/list');
    },
    flip(path: string): void {
      daw.toggles[path] ^= 1;
      tell(path, 'f', daw.toggles[path]);
    },
    roll(speed: number): void {
      daw.speed = speed;
      tellMotion();
    },
    save: () => tell('/session_name', 's', 'Demo'),
    restart: () => void ([settings, answersHere] = [[...DEFAULTS], false]),
    /** Another client on the same computer asks for a fixed port. Ardour blanks our display first. */
    loseSurface(): void {
      for (const path of ['/master/name', '/session_name', '/strip/name/1']) tell(path, 's', ' ');
      tell('/strip/gain/1', 'f', -193);
      daw.restart();
    },
  };
  return daw;
}
