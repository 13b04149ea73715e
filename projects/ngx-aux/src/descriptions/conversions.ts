import { withoutTail } from '../values/rounding';
import { AuxDescription } from './description';
import { Grid } from './grid';
import { Law, tidier } from './laws';

/** Between a number and what the device has for it. Neither way clamps. */
export interface Conversion {
  read(deviceValue: number): number;
  write(value: number): unknown;
}

/** A device's 32-bit floats miss a position by up to this. */
const FLOAT_NOISE = 2e-7;

/** `checkDescription` has seen to it that there is a law or a grid where one is needed. */
export function conversionOf(description: AuxDescription, law?: Law, grid?: Grid): Conversion {
  const { device = 'value' } = description;
  if (device === 'value') return { read: (it) => it, write: (it) => it };
  if (device === 'position') return byPosition(description, law!, grid);
  if (device === 'inverted') {
    const { read, write } = byPosition(description, law!, grid);
    return { read: (it) => read(1 - it), write: (it) => 1 - (write(it) as number) };
  }
  if (device === 'index') {
    return { read: (it) => grid!.valueAt(it), write: (it) => Math.round(grid!.indexOf(it)) + 0 };
  }
  if (device === 'amplitude') {
    const tidy = tidier(1000);
    return { read: (it) => tidy(20 * Math.log10(Math.abs(it))), write: (it) => 10 ** (it / 20) };
  }
  if ('factor' in device) {
    const { factor } = device;
    return { read: (it) => it / factor, write: (it) => withoutTail(it * factor, 0) };
  }
  return { read: (it) => device.fromDevice(it) as number, write: (it) => device.toDevice(it) };
}

function byPosition({ steps }: AuxDescription, law: Law, grid?: Grid): Conversion {
  if (!grid) return { read: law.valueAt, write: law.positionOf };
  if (steps) {
    const { last } = grid;
    return {
      read(position) {
        const exact = Math.round(position * last) / last;
        return law.valueAt(Math.abs(exact - position) < FLOAT_NOISE ? exact : position);
      },
      write: (value) => Math.round(grid.indexOf(value)) / last + 0,
    };
  }
  return {
    read(position) {
      const value = law.valueAt(position);
      const exact = grid.valueAt(Math.round(grid.indexOf(value)));
      return Math.abs(law.positionOf(exact) - position) < FLOAT_NOISE ? exact : value;
    },
    write: law.positionOf,
  };
}
