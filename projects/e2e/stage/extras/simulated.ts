import { Backend } from 'ngx-aux/backends';
import { Manners, SimulatedDevice } from '../../../devices/simulated-device';

export * from 'ngx-aux/backends';
export { watch } from './slow-device';

/** A simulated parameter for each of these paths. Any other path is never answered. */
export function simulatedBackend(manners: Manners, values: Record<string, number>) {
  const devices = Object.fromEntries(
    Object.entries(values).map(([path, value]) => [path, new SimulatedDevice(manners, value)]),
  );
  return {
    devices,
    confirm: manners.manner,
    observe: (path, observer) => devices[path]?.observe(observer.next),
    set: (path, value) => devices[path]?.set(value as number),
  } satisfies Backend & { devices: unknown };
}
