import { Device, StartDevice } from './device';
import { startMixerServer } from './mixer-server/src/server';

/** The project's mixer server. */
export const mixerDevice: StartDevice = async (values) => {
  const { mixer, port, close } = await startMixerServer({ port: 0 });
  const [set, watch] = [mixer.set.bind(mixer), mixer.watch.bind(mixer)];
  const writes: Device['writes'] = [];
  const subscriptions: string[] = [];
  for (const [path, value] of Object.entries(values)) set(path, value);
  mixer.set = (path, value) => {
    writes.push([path, value]);
    set(path, value);
  };
  mixer.watch = (path, watcher) => {
    subscriptions.push(`+${path}`);
    const stop = watch(path, watcher);
    return () => {
      subscriptions.push(`-${path}`);
      stop();
    };
  };
  return { port, writes, subscriptions, read: (path) => mixer.get(path), change: set, close };
};
