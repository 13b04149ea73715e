import { medians } from './medians.mjs';

/** Fades against the same writes in a bare loop, and a large recall against a small one. */
export async function mixing(tab) {
  await tab.call('mixing.open');
  const timed = async (work, least) => {
    let writes = 0;
    const time = await tab.time(async () => (writes = await work()));
    // One that is fast because it writes less would prove nothing.
    if (writes < least) throw new Error(`Only ${writes} of ${least} writes were made.`);
    return { time, writes };
  };
  const ways = { 'bare loop': 'mixing.loop', fades: 'mixing.fade' };
  const fades = await medians(Object.keys(ways), 21, async (way) => {
    const { time, writes } = await timed(() => tab.call(ways[way]), 64 * 20);
    return (1000 * time) / writes;
  });
  const recalls = await medians(['500', '5000'], 21, async (size) => {
    await tab.collectGarbage();
    return (await timed(() => tab.call('mixing.recall', Number(size)), size)).time;
  });
  return [
    { title: 'A write of 64 fades at once', unit: 'µs', base: 'bare loop', figures: fades },
    { title: 'A recall of so many values', unit: 'ms', base: '500', figures: recalls },
  ];
}
