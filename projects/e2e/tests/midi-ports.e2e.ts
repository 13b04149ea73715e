// Firefox has a real MIDIAccess with test ports. Its control port takes notes as commands, and echoes one of them.
import { Stage, expect, test } from '../support/stage';

const CONTROL = 'Test Control MIDI Device Input Port';
const [ECHOED, PLUG, UNPLUG] = [0, 1, 2];

async function mount(stage: Stage, sysex = false) {
  await stage.mount(
    '',
    ({ inject, signal, AuxMidi }) => ({
      midi: inject(AuxMidi),
      flag: signal(false),
    }),
    {
      setUp: (kit) => kit.load('midi').then(() => undefined),
    },
  );
  const { page } = stage;
  const status = await page.evaluate(async (sysex) => {
    const request = navigator.requestMIDIAccess.bind(navigator);
    navigator.requestMIDIAccess = async (options) => (host.access = await request(options));
    const status = await host.midi.enable({ sysex });
    // The test plays through an access of its own.
    const { inputs, outputs } = (await request({ sysex })) as any;
    const isControl = ({ name }: MIDIPort) => name!.startsWith('Test Control');
    [host.input, host.output] = [inputs, outputs].map((all) => [...all.values()].find(isControl));
    await Promise.all([host.input.open(), host.output.open()]);
    return status;
  }, sysex);
  expect(status).toBe('ready');
  return {
    command: (note: number) => page.evaluate((note) => host.output.send([0x90, note, 127]), note),
    inputs: () => page.evaluate(() => host.midi.inputs().map(({ name }: MIDIPort) => name)),
  };
}

test('opens its ports, receives, and lets go of a momentary button @firefox', async ({
  stage,
  page,
}) => {
  const { command, inputs } = await mount(stage);
  expect(await inputs()).toContain(CONTROL);
  await page.evaluate((port) => {
    host.binding = host.midi.bind(
      { port, channel: 1, note: 0, button: 'momentary', lamp: false },
      host.flag,
    );
  }, CONTROL);
  await expect.poll(() => page.evaluate(() => host.binding.status())).toBe('ready');
  await command(ECHOED);
  await expect.poll(() => page.evaluate(() => host.flag())).toBe(true);
  expect(
    await page.evaluate(() => (host.midi.disable(), [host.flag(), host.midi.inputs()])),
  ).toEqual([false, []]);
});

test("sends a lamp to the input's partner @firefox", async ({ stage, page }) => {
  await mount(stage);
  await page.evaluate((port) => {
    host.input.onmidimessage = ({ data }: any) => {
      host.echo ??= [...data];
      // The echo counts as a press, which would go round and round.
      unbind();
    };
    const unbind = host.midi.bind({ port, channel: 1, note: 0 }, kit.signal(true));
  }, CONTROL);
  await expect.poll(() => page.evaluate(() => host.echo)).toEqual([0x90, ECHOED, 127]);
});

test('follows a port that comes, goes and comes back @firefox', async ({ stage, page }) => {
  const { inputs, command } = await mount(stage);
  const before = await inputs();
  await command(PLUG);
  await expect.poll(inputs).toHaveLength(before.length + 1);
  const added = (await inputs()).find((name: string) => !before.includes(name));
  await page.evaluate(
    (port) => void (host.binding = host.midi.bind({ port, channel: 1, note: 9 }, host.flag)),
    added,
  );
  const status = () => page.evaluate(() => host.binding.status());
  await expect.poll(status).toBe('ready');
  await command(UNPLUG);
  await expect.poll(status).toBe('no-port');
  expect(await inputs()).toEqual(before);
  await command(PLUG);
  await expect.poll(status).toBe('ready');
  const connections = () =>
    page.evaluate(() => [...host.access.inputs.values()].map((it) => it.connection));
  await expect.poll(connections).toEqual(['open', 'open']);
  await command(UNPLUG);
  await expect.poll(status).toBe('no-port');
});

test("writes a Mackie unit's display by SysEx @firefox", async ({ stage, page }) => {
  await mount(stage, true);
  await page.evaluate((port) => {
    host.texts = [];
    host.input.onmidimessage = ({ data }: any) =>
      host.texts.push(String.fromCharCode(...data.slice(7, -1)));
    host.midi.mackie(() => [{ name: 'Kick' }], { port });
  }, CONTROL);
  await expect.poll(() => page.evaluate(() => host.texts)).toContain('Kick   ');
});
