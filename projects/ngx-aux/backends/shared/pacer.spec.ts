import { Pacer } from './pacer';

function paced(places: number) {
  const [pacer, started, ends] = [new Pacer(places), [] as string[], [] as (() => void)[]];
  const work = (name: string) => ({
    start: (done: () => void) => void (started.push(name), ends.push(done)),
  });
  return { pacer, started, ends, work };
}

it('starts work by rank and then in order, and gives a place back once only', () => {
  const { pacer, started, ends, work } = paced(1);
  const [a, b, c, d, e] = [...'abcde'].map(work);
  [a, b, c, d, e].forEach((each) => pacer.add(each));
  pacer.add(d, 1);
  pacer.add(d);
  expect([pacer.remove(a), pacer.remove(c)]).toEqual([false, true]);
  ends[0]();
  ends[0]();
  expect(started).toEqual(['a', 'd']);
  for (const end of ends) end();
  expect(started).toEqual(['a', 'd', 'b', 'e']);
});

it('starts nothing in a pause, and then any amount of work that is done at once', () => {
  const pacer = new Pacer(1);
  const resume = pacer.pause();
  let count = 0;
  for (let i = 0; i < 20_000; i++) pacer.add({ start: (done) => (count++, done()) });
  expect(count).toBe(0);
  resume();
  expect(count).toBe(20_000);
});
