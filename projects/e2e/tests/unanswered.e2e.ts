import { mountFaders, test } from '../support/devices';
import { dragDown } from '../support/downward-drag';
import { expect } from '../support/stage';

test('a fader stays until a simulated Ember+ device reports, 800 ms later @once', async ({
  stage,
  page,
}) => {
  await mountFaders(stage, 'ember', {}, ['gain']);
  const released = await dragDown(stage);
  expect(await page.evaluate(() => host.store.get('it:gain'))).toBe(released);
});
