import { describeValue, suggest } from './wording';

/** Timers overflow beyond this, and fire at once. */
const MAX_DURATION = 2 ** 31 - 1;

/** Refuses a duration that is given and that no timer could wait. */
export function checkDuration(name: string, value: unknown): void {
  if (value === undefined || (typeof value === 'number' && value >= 0 && value <= MAX_DURATION)) {
    return;
  }
  throw new RangeError(
    `"${name}" must be a number of milliseconds from 0 to ${MAX_DURATION}, not ${describeValue(value)}.`,
  );
}

/** Refuses a misspelt setting, which would otherwise be ignored in silence. */
export function checkKeys(settings: object, known: readonly string[]): void {
  const unknown = Object.keys(settings).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  const hint = suggest(unknown, () => known) || ` The settings are ${known.join(', ')}.`;
  throw new TypeError(`There is no setting "${unknown}".${hint}`);
}

export function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, (argument: unknown) => unknown> {
  return typeof (value as Record<Name, unknown> | null | undefined)?.[name] === 'function';
}

/** Refuses settings that are switched on together with one that they exclude. */
export function checkExclusive<Settings extends object>(
  settings: Settings,
  excluded: { readonly [Name in keyof Settings]?: readonly (keyof Settings & string)[] },
): void {
  for (const name of Object.keys(excluded) as (keyof Settings & string)[]) {
    const other = settings[name] && excluded[name]?.find((candidate) => settings[candidate]);
    if (other) throw new TypeError(`"${name}" contradicts "${other}". Leave out one of them.`);
  }
}
