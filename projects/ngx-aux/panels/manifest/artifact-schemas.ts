import * as v from 'valibot';
import {
  Schema,
  flag,
  id,
  list,
  matching,
  optionalList,
  record,
  reference,
  referenceText,
  tagName,
  text,
  textOr,
  webpackageId,
} from './fields';
import {
  Artifact,
  ComponentArtifact,
  CompoundArtifact,
  ConnectionDefinition,
  ManifestRunnable,
  MemberDefinition,
  SlotDefinition,
} from './manifest';

const name = matching(/\S/, 'a name');
const path = matching(/\S/, 'the path of a file');
const description = v.optional(text);

export const runnable: Schema<ManifestRunnable> = record({ name: text, path: text, description });

const resource = textOr(
  v.pipe(
    path,
    v.transform((both) => ({ prod: both, dev: both })),
  ),
  record({ prod: path, dev: path }),
);

const contents = { resources: optionalList(resource), dependencies: optionalList(reference) };

const artifactFields = {
  artifactId: id('channel-strip'),
  description,
  runnables: optionalList(runnable),
  ...contents,
  dependencyExcludes: optionalList(reference),
  endpoints: optionalList(record({ endpointId: id('main'), ...contents })),
};

const TYPES = ['string', 'number', 'boolean', 'object', 'array', 'function'] as const;

const slot: Schema<SlotDefinition> = record({
  slotId: name,
  type: v.optional(v.picklist(TYPES, '"string", "number", "boolean", "object" or "array"')),
  direction: v.optional(list(v.picklist(['input', 'output'], '"input" or "output"')), () => [
    'input',
    'output',
  ]),
  value: v.optional(v.unknown()),
  description,
});

const memberFields = { memberId: name, displayName: v.optional(text) };

const memberByArtifactId = record({
  ...memberFields,
  artifactId: tagName,
  webpackageId: v.optional(webpackageId),
});

const memberByComponentId = v.pipe(
  record({
    ...memberFields,
    componentId: v.pipe(
      referenceText,
      v.check(({ artifactId }) => v.is(tagName, artifactId), 'a component with a hyphen in its id'),
    ),
  }),
  v.transform(({ componentId, ...rest }) => ({ ...rest, ...componentId })),
);

const member: Schema<MemberDefinition> = v.lazy((input) =>
  'componentId' in Object(input) ? memberByComponentId : memberByArtifactId,
);

const slotReference = { memberIdRef: v.optional(name), slot: name };

export const connection: Schema<ConnectionDefinition> = record({
  connectionId: name,
  source: record(slotReference),
  destination: record(slotReference),
  copyValue: v.optional(flag, true),
  repeatedValues: v.optional(flag, false),
  hookFunction: v.optional(text),
});

const componentFields = { ...artifactFields, artifactId: tagName, slots: optionalList(slot) };

export const artifact: Schema<Artifact> = withMainEndpoint(record(artifactFields));

export const elementary: Schema<ComponentArtifact> = withMainEndpoint(record(componentFields));

export const compound: Schema<CompoundArtifact> = withMainEndpoint(
  record({
    ...componentFields,
    members: list(member),
    connections: list(connection),
    inits: optionalList(record({ ...slotReference, value: v.optional(v.unknown()) })),
  }),
);

function withMainEndpoint<T extends Artifact>(schema: Schema<T>): Schema<T> {
  return v.pipe(
    schema,
    v.transform((read) => {
      const main = read.endpoints.find((it) => it.endpointId === 'main') ?? read.endpoints[0];
      return main ? { ...read, resources: main.resources, dependencies: main.dependencies } : read;
    }),
  );
}
