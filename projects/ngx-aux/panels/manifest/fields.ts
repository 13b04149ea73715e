import { ɵdescribeValue as describeValue } from 'ngx-aux';
import * as v from 'valibot';
import { ArtifactReference } from './manifest';
import { ManifestError, fieldPath } from './manifest-error';

/** Reads untrusted data as a `T`. The message of each check says what it expects. */
export type Schema<T> = v.GenericSchema<unknown, T>;

/** Gives the data in the schema's shape, or throws an error that names the first wrong field. */
export function check<T>(schema: Schema<T>, data: unknown): T {
  const { success, output, issues } = v.safeParse(schema, data, { abortEarly: true });
  if (success) return output;
  const [{ path = [], message, input }] = issues;
  const problem =
    path.at(-1)?.origin === 'key'
      ? 'Expected this field, but it is missing.'
      : `Expected ${message}, not ${describeValue(input)}.`;
  throw new ManifestError(fieldPath(path.map(({ key }) => key)), problem);
}

export const text = v.string('a string');
export const flag = v.boolean('true or false');

export function matching(pattern: RegExp, expected: string): Schema<string> {
  return v.pipe(v.string(expected), v.regex(pattern, expected));
}

export function record<Entries extends v.ObjectEntries>(
  entries: Entries,
): Schema<v.InferOutput<v.ObjectSchema<Entries, string>>> {
  const isNoArray = (input: unknown): boolean => !Array.isArray(input);
  return v.pipe(v.custom<object>(isNoArray, 'an object'), v.object(entries, 'an object')) as never;
}

export function list<T>(item: Schema<T>): Schema<T[]> {
  return v.array(item, 'an array');
}

export function optionalList<T>(item: Schema<T>): v.OptionalSchema<Schema<T[]>, () => T[]> {
  return v.optional(list(item), () => []);
}

/** Not a union, whose error could not tell which of the two forms was meant. */
export function textOr<T>(asText: Schema<T>, otherwise: Schema<T>): Schema<T> {
  return v.lazy((input) => (typeof input === 'string' ? asText : otherwise));
}

// Ids become folders of the store, so none may hold a slash or begin with a dot.
const ID = String.raw`\w[\w.-]*`;
const WEBPACKAGE_ID = `${ID}(@${ID})?`;

export function id(example: string): Schema<string> {
  return matching(new RegExp(`^${ID}$`), `a name such as "${example}"`);
}

export const webpackageId = matching(
  new RegExp(`^${WEBPACKAGE_ID}$`),
  'a webpackage id such as "org.example.mixer@1.0"',
);

export const tagName = matching(
  /^(?=.*-)[a-z][a-z\d._-]*$/,
  'a tag name in lower case with a hyphen, such as "aux-fader"',
);

/** `webpackageId/artifactId/endpointId`, as models before 9.1 write it. */
export const referenceText: Schema<ArtifactReference> = v.pipe(
  matching(
    new RegExp(`^${WEBPACKAGE_ID}(/${ID}){1,2}$`),
    'a reference such as "org.example.mixer@1.0/channel-strip"',
  ),
  v.transform((written) => {
    const [webpackageId, artifactId, endpointId] = written.split('/');
    return tidyReference({ webpackageId, artifactId, endpointId });
  }),
);

export const reference: Schema<ArtifactReference> = textOr(
  referenceText,
  v.pipe(
    record({
      webpackageId: v.optional(webpackageId),
      artifactId: id('channel-strip'),
      endpointId: v.optional(id('main')),
    }),
    v.transform(tidyReference),
  ),
);

function tidyReference({
  webpackageId,
  artifactId,
  endpointId,
}: ArtifactReference): ArtifactReference {
  return {
    ...(webpackageId && webpackageId !== 'this' ? { webpackageId } : {}),
    artifactId,
    ...(endpointId ? { endpointId } : {}),
  };
}
