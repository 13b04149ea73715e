import { execFileSync } from 'node:child_process';
import { bridgeCommand, runProgram } from '../../devices/programs';
import { freeUdpPort } from '../../devices/udp';
import { test } from '../support/devices';
import { RealFader } from '../support/real-fader';
import { expect } from '../support/stage';

test("plain OSC with liblo's programs, which answer on a fixed port", async ({
  stage,
  closing,
}) => {
  const [listening, answering] = [await freeUdpPort(), await freeUdpPort()];
  const dump = closing(runProgram('oscdump', ['-L', `${listening}`]));
  const { url } = closing(await bridgeCommand(listening, '--udp-port', `${answering}`));
  const send = (...message: string[]) =>
    execFileSync('oscsend', ['127.0.0.1', `${answering}`, ...message]);
  const heard = () => dump.lines.map((line) => line.replace(/^\S+ /, '').trim());
  const fader = await RealFader.mount(stage, 'osc', url, '/level');

  const { released, jump, failed } = await fader.drag([-200, 50]);
  expect([released > 0.2, jump, failed]).toEqual([true, 0, false]);
  await expect.poll(() => heard().at(-1)).toBe(`/level f ${Math.fround(released).toFixed(6)}`);

  send('/all', 'ihdsSTFN', '1', '2', '0.1', 'text', 'symbol');
  send('/level', 'f', '0.125');
  await fader.shows(0.125);
  const all = await stage.page.evaluate(() => host.store.waitUntil('it:/all'));
  expect(all).toEqual([1, 2, 0.1, 'text', 'symbol', true, false, null]);
  await stage.page.evaluate((all) => host.store.set('it:/all', all), all);
  await expect
    .poll(() => heard().at(-1))
    .toBe(`/all ihdsSTFN 1 2 0.100000 "text" 'symbol #T #F Nil`);
});
