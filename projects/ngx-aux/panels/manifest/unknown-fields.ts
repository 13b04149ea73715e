import { ɵsuggest as suggest } from 'ngx-aux';
import { Report } from '../errors';
import { ManifestError, fieldPath } from './manifest-error';

const MAX_REPORTS = 20;

/** The ways in which one of Valibot's schemas holds others. */
interface Holder {
  readonly pipe?: readonly Holder[];
  readonly wrapped?: Holder;
  readonly item?: Holder;
  readonly entries?: Readonly<Record<string, Holder>>;
  readonly getter?: (data: unknown) => Holder;
}

/** Names the fields that a schema would leave out, which are mostly misspelt. */
export function reportUnknownFields(schema: object, document: unknown, report: Report): void {
  let count = 0;
  for (const error of unknownFields(schema, document, [])) {
    if (count++ === MAX_REPORTS) return report('It has more unknown fields than these.');
    report(error);
  }
}

function* unknownFields(schema: Holder, data: unknown, keys: unknown[]): Iterable<ManifestError> {
  if (typeof data !== 'object' || data === null) return;
  const { pipe, wrapped, getter, item, entries } = schema;
  const inner = pipe ?? [wrapped ?? getter?.(data)].filter((it) => it !== undefined);
  for (const it of inner) yield* unknownFields(it, data, keys);
  if (pipe) return;

  if (Array.isArray(data)) {
    for (const [index, it] of item ? data.entries() : []) {
      yield* unknownFields(item as Holder, it, [...keys, index]);
    }
  } else if (entries) {
    for (const [key, value] of Object.entries(data)) {
      if (Object.hasOwn(entries, key)) yield* unknownFields(entries[key], value, [...keys, key]);
      else if (!isRemark(key, keys)) {
        const hint = hintFor(key, Object.keys(entries));
        yield new ManifestError(fieldPath([...keys, key]), `There is no such field.${hint}`);
      }
    }
  }
}

function hintFor(key: string, fields: readonly string[]): string {
  // Shortened names, such as "hook", are far from theirs by spelling.
  const longer = fields.find((it) => key.length > 3 && it.startsWith(key.slice(0, 9)));
  return (
    suggest(key, () => fields) ||
    (longer ? ` Did you mean "${longer}"?` : ' Remove it, or move it.')
  );
}

/** Any part may describe itself. Stores and editors add `_rev` or `$schema`, and we add the id. */
function isRemark(key: string, keys: readonly unknown[]): boolean {
  return /^([_$]|description$)/.test(key) || (key === 'webpackageId' && keys.length === 0);
}
