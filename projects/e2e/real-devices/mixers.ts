// Ardour and the simulated X32, seen from inside, in dB.
import type { startArdour } from '../../devices/ardour';
import { simulatedX32 } from '../../devices/simulated-x32';

/** A level and a mute. */
export type Strip = [gain: number, isMuted: boolean];

/** Three strips of a device. */
export interface Mixer {
  port: number;
  /** Each strip's paths. */
  paths: { gain: string; mute: string }[];
  /** Changes a strip as the device's own operator does. */
  change(index: number, strip: Strip): Promise<unknown>;
  read(): Promise<Strip[]>;
  /** Gives each state that the strips are in during `work`. */
  record(work: () => Promise<unknown>): Promise<Strip[][]>;
}

/** Stands for silence. */
export const SILENT = -200;

export function ardourMixer(ardour: Awaited<ReturnType<typeof startArdour>>): Mixer {
  const names = ['Kick', 'Keys', 'Voice'];
  const STATE = `function state()
    local all = {}
    for index, name in ipairs({"${names.join('", "')}"}) do
      local gain = math.max(decibels(strip(name):gain_control()), ${SILENT})
      all[index] = "[" .. gain .. "," .. tostring(strip(name):muted()) .. "]"
    end
    return "[" .. table.concat(all, ",") .. "]"
  end`;
  // Lua runs one command at a time, so it looks in short spells, about once a millisecond.
  const SPELL = `${STATE}
    local states = {}
    for _ = 1, 50 do
      local now = state()
      if now ~= states[#states] then states[#states + 1] = now end
      sleep(0.001)
    end
    return "[" .. table.concat(states, ",") .. "]"`;
  return {
    port: ardour.port,
    paths: [1, 3, 4].map((it) => ({ gain: `/strip/gain/${it}`, mute: `/strip/mute/${it}` })),
    change: (index, [gain, isMuted]) =>
      ardour.lua(`local it = strip("${names[index]}")
        set(it:gain_control(), factor(${gain})) set(it:mute_control(), ${+isMuted})`),
    read: async () => JSON.parse(await ardour.lua(`${STATE} return state()`)),
    async record(work) {
      const states: Strip[][] = [];
      let isOver = false;
      const look = async () => {
        do states.push(...JSON.parse(await ardour.lua(SPELL)));
        while (!isOver);
      };
      await Promise.all([look(), work().finally(() => (isOver = true))]);
      return states;
    },
  };
}

/** The desk's law, as positions and dB. This must not be taken from the profile. */
// prettier-ignore
const LAW = [[0, -90], [0.0625, -60], [0.25, -30], [0.5, -10], [1, 10]];

function along(law: number[][], x: number) {
  const index = Math.max(
    law.findIndex(([it]) => it >= x),
    1,
  );
  const [[x0, y0], [x1, y1]] = [law[index - 1], law[index]];
  return y0 + ((x - x0) * (y1 - y0)) / (x1 - x0);
}

export async function x32Mixer(): Promise<Mixer & { close(): unknown }> {
  const paths = [1, 2, 3].map((it) => ({
    gain: `/ch/0${it}/mix/fader`,
    mute: `/ch/0${it}/mix/on`,
  }));
  const desk = await simulatedX32(
    Object.fromEntries(paths.flatMap(Object.values).map((path) => [path, 0])),
  );
  const state = () =>
    paths.map(({ gain, mute }): Strip => {
      const position = Number(desk.read(gain));
      return [position > 0 ? along(LAW, position) : SILENT, !desk.read(mute)];
    });
  return {
    port: desk.port,
    paths,
    close: desk.close,
    async change(index, [gain, isMuted]) {
      desk.change(
        paths[index].gain,
        along(
          LAW.map(([position, dB]) => [dB, position]),
          gain,
        ),
      );
      desk.change(paths[index].mute, +!isMuted);
    },
    read: async () => state(),
    async record(work) {
      const states = [state()];
      desk.changed = () => states.push(state());
      await work().finally(() => (desk.changed = () => undefined));
      return states;
    },
  };
}
