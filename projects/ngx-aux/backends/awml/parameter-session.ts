import { Subscription, TeardownLogic, of, switchMap } from 'rxjs';
import { BackendFactory } from '../backend';
import { remoteBackend } from '../remote/remote-backend';
import { RemoteOptions } from '../remote/remote-options';
import { Session, SessionHost } from '../remote/session';
import { DescribePath, PathInfo, answersTo } from './describing';
import { Device, Parameter } from './parameter';
import { PathTypes } from './path-types';

/** A backend for an AWML device. What it learns of its paths outlasts a session. */
export function parameterBackend(
  link: RemoteOptions,
  open: (host: SessionHost, types: PathTypes) => Promise<void>,
): BackendFactory {
  return () => {
    const types = new PathTypes();
    const { isWhole } = types;
    return remoteBackend(link, {
      open: (host) => open(host, types),
      isWhole,
      mayOmitReplies: true,
      hasDescriptions: true,
    })();
  };
}

/**
 * A session with an AWML device.
 * @param ping Is given a path that the device is known to have, if one is in use.
 * @param describePath For a device that has its own way to tell what a path means.
 */
export function parameterSession(
  device: Device,
  ping: (knownPath?: string) => void,
  describePath?: DescribePath,
): Session {
  const parameters = new Map<string, Parameter>();

  const use = (path: string, work: (parameter: Parameter) => TeardownLogic): Subscription => {
    const parameter = parameters.get(path) ?? new Parameter(path, device);
    parameters.set(path, parameter);
    parameter.users++;
    const using = new Subscription();
    using.add(work(parameter));
    const release = (): void => {
      if (--parameter.users > 0) return;
      parameters.delete(path);
      parameter.close();
    };
    using.add(() => {
      // The store is about to observe it, and a new lookup would miss the value before the write.
      if (parameter.awaitsReport) setTimeout(release);
      else release();
      parameter.awaitsReport = false;
    });
    return using;
  };

  return {
    observe(path, observer) {
      // The store observes a path once. Anyone else gets a subscription of their own.
      if (parameters.get(path)?.observer)
        return parameterSession(device, ping).observe(path, observer);
      return use(path, (parameter) => parameter.observe(observer));
    },
    set: (path, value, reply) => use(path, (parameter) => parameter.set(value, reply)),
    describe: (path, tell) =>
      answersTo<PathInfo>(device, 'observeInfo', path)
        .pipe(
          switchMap((info) =>
            info?.type === 'parameter' && describePath
              ? describePath(device, path, info)
              : of(info?.auxDescription),
          ),
        )
        .subscribe(tell),
    ping: () => ping([...parameters.values()].find(({ info }) => info)?.path),
  };
}
