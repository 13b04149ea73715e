import { Backend, BackendHost, Pacer, ValueObserver } from 'ngx-aux/backends';

export * from 'ngx-aux/backends';

/** A backend that reads one path at a time, and only when the test lets it. Every path has 50. */
export function queueingDevice() {
  const pacer = new Pacer(1);
  const observers = new Map<string, ValueObserver>();
  let host: BackendHost;
  let answer: (() => void) | undefined;
  const device = {
    reads: [] as string[],
    writes: [] as unknown[],
    /** Answers so many reads. */
    answer(count: number) {
      while (count--) answer?.();
    },
    /** A path comes to stand for something else, which has this value. */
    reassign(path: string, value: unknown) {
      host.reassign?.((other) => other === path);
      device.writes = [];
      observers.get(path)?.next(value);
    },
    backend: {
      settle: 500,
      open: (given) => void (host = given),
      observe(path, observer) {
        observers.set(path, observer);
        const start = (done: () => void) => {
          device.reads.push(path);
          answer = () => ((answer = undefined), observer.next(50), done());
        };
        pacer.add({ start }, 0, observer);
      },
      set(path, value) {
        device.writes.push(value);
        observers.get(path)?.next(value);
      },
    } as Backend,
  };
  return device;
}
