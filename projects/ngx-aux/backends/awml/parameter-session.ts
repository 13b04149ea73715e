import { Subscription, TeardownLogic } from 'rxjs';
import { Session } from '../remote/session';
import { Device, Parameter } from './parameter';

/**
 * A session with an AWML device.
 * @param ping Is given a path that the device is known to have, if one is in use.
 */
export function parameterSession(device: Device, ping: (knownPath?: string) => void): Session {
  const parameters = new Map<string, Parameter>();

  const use = (path: string, work: (parameter: Parameter) => TeardownLogic): Subscription => {
    const parameter = parameters.get(path) ?? new Parameter(path, device);
    parameters.set(path, parameter);
    parameter.users++;
    const using = new Subscription();
    using.add(work(parameter));
    using.add(() => {
      if (--parameter.users > 0) return;
      parameters.delete(path);
      parameter.close();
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
    ping: () => ping([...parameters.values()].find(({ info }) => info)?.path),
  };
}
