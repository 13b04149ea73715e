// What the entries of a bank of meters are.
import { AuxConversion } from 'ngx-aux';
import { Unit } from './desk';

/** @param names Those of its entries, which are numbered from 1. */
export function meterBank(bank: number, device: AuxConversion, names: readonly string[]): Unit {
  const form = { min: -60, max: 0, unit: 'dB', readonly: true, device };
  const fields = Object.fromEntries(names.map((name, index) => [index + 1, { ...form, name }]));
  return { path: `/meters/${bank}`, name: '', fields };
}

export function numbered(name: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${name} ${index + 1}`);
}

export function stereo(...names: string[]): string[] {
  return names.flatMap((name) => [`${name} left`, `${name} right`]);
}

export function levels(...sources: (string | string[])[]): string[] {
  return sources.flat().map((source) => `${source} level`);
}

/** A reduction is the gain that is applied, so that 0 dB is none. */
export function reductions(by: string, ...sources: (string | string[])[]): string[] {
  return sources.flat().map((source) => `${source} ${by} reduction`);
}
