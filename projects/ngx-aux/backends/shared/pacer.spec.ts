import { Pacer } from './pacer';
import { Requester, Requesters, Urge } from './requesters';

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

describe('urgent work', () => {
  function queue(spare: number) {
    const [pacer, log, dones] = [new Pacer(1, spare), [] as string[], [] as (() => void)[]];
    const add = (name: string, requester?: Requester, rank = 0) =>
      pacer.add({ start: (done) => (log.push(name), dones.push(done)) }, rank, requester);
    const user = (isUrgent?: boolean) => {
      const it = {
        waits: 0,
        urge: undefined as Urge | undefined,
        queued(urge?: Urge) {
          it.waits++;
          it.urge = urge;
          if (isUrgent) urge?.(true);
          return () => void it.waits--;
        },
      };
      return it;
    };
    return { log, add, user, next: () => dones.shift()!() };
  }

  it('goes before all ranks, and keeps its place in line if it ceases to be urgent', () => {
    const { log, add, user, next } = queue(0);
    const [fickle, late] = [user(true), user()];
    add('running');
    add('fickle', fickle);
    add('plain');
    add('late', late);
    add('high', undefined, 3);
    fickle.urge!(false);
    late.urge!(true);
    expect([fickle.waits, late.waits]).toEqual([1, 1]);
    for (let turn = 0; turn < 4; turn++) next();
    expect(log).toEqual(['running', 'late', 'high', 'fickle', 'plain']);
    expect([fickle.waits, late.waits]).toEqual([0, 0]);
  });

  it('alone takes the spare places, which are paid back first', () => {
    const { log, add, user, next } = queue(1);
    const hand = user(true);
    add('running');
    add('plain');
    add('hand', hand);
    add('second hand', user(true));
    expect([log, hand.waits]).toEqual([['running', 'hand'], 0]);
    next();
    next();
    expect(log.slice(2)).toEqual(['second hand']);
  });

  it('is so for as long as any who share it is', () => {
    const { log, add, user, next } = queue(0);
    const [shared, leaver] = [new Requesters(), user(true)];
    add('running');
    add('first');
    add('second');
    add('shared', shared);
    shared.add(leaver)();
    next();
    shared.add(user(true));
    next();
    expect([log, leaver.waits]).toEqual([['running', 'first', 'shared'], 0]);
  });
});
