// AES70 gives a property's limits with its value, and its unit by its class.
import { AuxDescription } from 'ngx-aux';
import { Observable, combineLatest, map, of, switchMap, take } from 'rxjs';
import { DescribePath, answersTo, rangeFrom } from './describing';

/** By a class's name and its property's. The first that matches counts. */
const UNITS: readonly (readonly [RegExp, string])[] = [
  [/(Gain(Ceiling|Floor)?|Level|(Level|Gain)Sensor Reading)$/, 'dB'],
  [/(Frequency\d?|FrequencySensor Reading)$/, 'Hz'],
  [/(Time|TimeIntervalSensor Reading)$/, 's'],
  [/Temperature(Sensor Reading)?$/, '°C'],
  [/VoltageSensor Reading$/, 'V'],
  [/CurrentSensor Reading$/, 'A'],
];

/** The class of one of the aes70 package's enumerations. */
type Enumeration = (new (value: number) => object) & { values(): Record<string, number> };

export const describeAes70: DescribePath = (device, path, { access = 'r' }) => {
  const [, owner, property] = /^(.+)\/([^/]+)$/.exec(path) ?? [];
  if (!owner || /^(Min|Max|Implemented)$/.test(property)) return of(undefined);
  const read = <T>(at: string): Observable<T | undefined> =>
    answersTo<T>(device, 'observeByPath', at);

  const describeNumber = (kind: string): Observable<AuxDescription> => {
    const names = kind === 'OcaSwitch Position' ? read(`${owner}/PositionNames`) : of(undefined);
    return combineLatest([read(`${path}/Min`), read(`${path}/Max`), names]).pipe(
      map(([min, max, labels]) => {
        if (Array.isArray(labels) && labels.length > 0) {
          const first = typeof min === 'number' ? min : 0;
          return {
            choices: labels.map((it, index) => ({ value: first + index, label: String(it) })),
          };
        }
        const unit = UNITS.find(([pattern]) => pattern.test(kind))?.[1];
        const step = /^Oca(U?int\d|Switch)|Order$/i.test(kind) ? 1 : undefined;
        const silent = unit === 'dB' && min === -Infinity ? min : undefined;
        return { ...rangeFrom(shortest(min), shortest(max), unit), step, silent };
      }),
    );
  };

  // The value tells the type.
  const first = read(path).pipe(take(1));
  return combineLatest([read<{ ClassName?: string }>(owner), first]).pipe(
    switchMap(([object, value]) =>
      typeof value === 'number'
        ? describeNumber(`${object?.ClassName} ${property}`)
        : of(describeOther(value)),
    ),
    map(
      (it) =>
        it && {
          ...it,
          name: `${owner.split('/').pop()} ${property}`,
          readonly: !access.includes('w'),
        },
    ),
  );
};

function describeOther(value: unknown): AuxDescription | undefined {
  if (typeof value === 'boolean') return { type: 'switch' };
  if (typeof value === 'string') return { type: 'text' };
  const type = (value as object | undefined)?.constructor as Enumeration | undefined;
  if (!type || !('value_to_name' in type)) return undefined;
  const values = type.values();
  const { Muted: muted, Unmuted: open } = values;
  if (muted !== undefined) {
    const toDevice = (isMuted: unknown): object => new type(isMuted ? muted : open);
    return {
      type: 'switch',
      silent: muted,
      device: { fromDevice: (it) => Number(it) === muted, toDevice },
    };
  }
  const choices = Object.keys(values);
  return {
    choices,
    device: {
      fromDevice: (it) => choices.find((name) => values[name] === Number(it)) ?? NaN,
      toDevice: (name) => new type(values[name as string]),
    },
  };
}

/** A limit of 0.1 arrives as 0.10000000149. */
function shortest(limit: unknown): unknown {
  const short = typeof limit === 'number' ? Number(limit.toPrecision(7)) : NaN;
  return Math.fround(short) === limit ? short : limit;
}
