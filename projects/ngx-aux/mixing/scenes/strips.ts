import { Setting } from './setting';

/** The settings of one channel, or those of a backend that belong to none. */
export interface Strip<S extends Setting> {
  /** The backend's name, a colon, and the description's `strip`. */
  readonly name: string;
  readonly gates: S[];
  readonly levels: S[];
  readonly others: S[];
  /** Those that are named under it, as a send under its channel. A backend's own has all the rest. */
  readonly parts: Strip<S>[];
}

/** Sorts settings by their descriptions, and gives the strip of each backend. */
export function stripsOf<S extends Setting>(settings: readonly S[]): Strip<S>[] {
  const strips = new Map<string, Strip<S>>();
  const stripNamed = (name: string): Strip<S> => {
    const strip = strips.get(name) ?? { name, gates: [], levels: [], others: [], parts: [] };
    strips.set(name, strip);
    return strip;
  };
  const backendOf = (text: string): string => text.slice(0, text.indexOf(':') + 1);
  for (const setting of settings) {
    const backend = backendOf(setting.address) || ':';
    stripNamed(backend);
    const strip = stripNamed(backend + (setting.parameter.description()?.strip ?? ''));
    strip[setting.isGate ? 'gates' : setting.isLevel ? 'levels' : 'others'].push(setting);
  }
  const parentOf = (name: string): Strip<S> => {
    const end = name.lastIndexOf('/');
    return end < 0
      ? strips.get(backendOf(name))!
      : (strips.get(name.slice(0, end)) ?? parentOf(name.slice(0, end)));
  };
  const isBackend = ({ name }: Strip<S>): boolean => name === backendOf(name);
  for (const strip of strips.values())
    if (!isBackend(strip)) parentOf(strip.name).parts.push(strip);
  return [...strips.values()].filter(isBackend);
}

/** The levels and other gains of a strip and its parts. */
export function gainsUnder<S extends Setting>({ levels, others, parts }: Strip<S>): S[] {
  return [...levels, ...others.filter((it) => it.isGain), ...parts.flatMap(gainsUnder)];
}
