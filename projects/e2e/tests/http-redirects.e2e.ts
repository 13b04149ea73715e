// Browsers follow redirects by themselves, and `XMLHttpRequest` does not even say that it has.
import { ARRIVING, LOST, redirectingServer } from '../../devices/redirecting-server';
import { test } from '../support/devices';
import { Stage, drag, expect } from '../support/stage';

async function mount(stage: Stage, template: string, given: object) {
  await stage.page.addInitScript((given) => Object.assign(window, { given }), given);
  await stage.mount(template, ({ inject, AuxStore }) => ({ store: inject(AuxStore) }), {
    setUp: async (kit) => {
      await kit.load('devices');
      const { usesFetch } = (window as any).given;
      const http = kit.httpBackend({ write: (url: string) => /PUT|POST/.exec(url)?.[0] ?? 'PUT' });
      const client = kit.provideHttpClient(...(usesFetch ? [kit.withFetch()] : []));
      return { providers: [client, kit.provideAuxBackends({ http })] };
    },
  });
}

for (const [way, usesFetch] of [
  ['fetch', true],
  ['XHR', false],
] as const) {
  test(`a redirected write is done only if it has arrived: ${way} @once`, async ({
    stage,
    page,
    closing,
  }) => {
    const api = closing(await redirectingServer());
    await mount(stage, '', { usesFetch });
    for (const [index, sample] of [...LOST, ...ARRIVING].entries()) {
      const [method, detour] = sample;
      const url = `${api.url}?${method}=${index}`;
      Object.assign(api, { gain: -10, detour: undefined });
      await page.evaluate((url) => (host.store.onGet(url, () => 0), host.store.refresh(url)), url);
      api.detour = detour;
      const outcome = await page.evaluate(async (url) => {
        const [{ status }] = await Promise.allSettled([host.store.set(url, -20.2)]);
        await host.store.refresh(url, true);
        return [status, host.store.get(url)];
      }, url);
      const expected = LOST.includes(sample) ? ['rejected', -10] : ['fulfilled', -20];
      expect(outcome, JSON.stringify(sample)).toEqual(expected);
    }
    for (const error of await stage.takeErrors()) expect(error).toContain('Sign in again');
  });

  test(`a fader returns from behind a login page: ${way} @once`, async ({
    stage,
    page,
    closing,
  }) => {
    const api = closing(await redirectingServer());
    const fader = `<aux-fader min="-60" max="12" [auxConnect]="{ value: '${api.url}' }" />`;
    await mount(stage, fader, { usesFetch });
    await expect.poll(() => stage.option('aux-fader')).toBe(-10);
    api.detour = { status: 302, to: '/login', when: 'all' };
    await drag(page.locator('.aux-handle'), 0, 60, 3);
    await expect.poll(() => stage.option('aux-fader')).toBe(-10);
    await expect(page.locator('aux-fader')).not.toHaveAttribute('data-aux-pending');
    expect(await stage.takeErrors()).toContainEqual(expect.stringContaining('/login answered'));
  });
}
