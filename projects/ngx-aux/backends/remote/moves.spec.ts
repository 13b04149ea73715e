import { provideAuxBackends } from 'ngx-aux/backends';
import '../../spec-support/aux';
import { mount, useClock, wait } from '../../spec-support/mount';
import { remoteBackend } from './remote-backend';

useClock();

/** A control on a path of calls, whose device takes one at a time, and a second for each. */
async function onCalls(tag: string, option: string) {
  const sent: unknown[] = [];
  const backend = remoteBackend(
    { maxInFlight: 1, isWhole: () => false },
    {
      open: async (host) =>
        host.opened({
          observe: (_, observer) => observer.next(0),
          set: (_, value, reply) => void (sent.push(value), setTimeout(reply.resolve, 1000)),
          ping: () => host.heard(),
        }),
    },
  );
  const providers = [provideAuxBackends({ it: backend })];
  const { widget } = mount(`<${tag} [auxConnect]="{ ${option}: 'it:x' }" />`, {}, { providers });
  await wait(0);
  return { sent, change: (value: number) => widget().userset(option, value) };
}

it.each([
  [`aux-buttons [buttons]="['a', 'b', 'c', 'd']"`, 'select'],
  [`aux-select [entries]="['a', 'b', 'c', 'd']"`, 'selected'],
])('sends every choice of <%s>, however quick', async (tag, option) => {
  const { sent, change } = await onCalls(tag, option);
  [1, 2, 3].forEach(change);
  await wait(5000);
  expect(sent).toEqual([1, 2, 3]);
});

it('sends the last move of each gesture', async () => {
  const { sent, change } = await onCalls('aux-knob max="9"', 'value');
  [1, 2, 3].forEach(change);
  await wait(300);
  [4, 5].forEach(change);
  await wait(5000);
  expect(sent).toEqual([1, 3, 5]);
});
