import { ɵmessageOf as messageOf } from 'ngx-aux';
import * as v from 'valibot';
import { Report } from '../errors';
import { artifact, compound, elementary, runnable } from './artifact-schemas';
import { Schema, check, id, matching, optionalList, record, text, textOr } from './fields';
import { checkExtent } from './limits';
import { Manifest } from './manifest';
import { ManifestError } from './manifest-error';
import { readJson } from './read-json';
import { reportUnknownFields } from './unknown-fields';

declare const ngDevMode: unknown;

const person = record({ name: text, email: text, url: v.optional(text) });

const manifest: Schema<Omit<Manifest, 'webpackageId'>> = record({
  name: id('mixer'),
  groupId: matching(/^(\w[\w.-]*)?$/, 'a namespace such as "org.example", or ""'),
  version: matching(/^\d+(\.\d+)*(-SNAPSHOT)?$/, 'a version such as "1.0" or "1.0-SNAPSHOT"'),
  modelVersion: matching(/^(8|9|10)(\.\d+){0,2}$/, 'model 8, 9 or 10, such as "10.0.0"'),
  docType: v.literal('webpackage', '"webpackage"'),
  author: person,
  license: text,
  description: v.optional(text),
  homepage: v.optional(text),
  contributors: optionalList(person),
  keywords: optionalList(text),
  man: v.optional(
    textOr(
      v.pipe(
        text,
        v.transform((url) => [url]),
      ),
      optionalList(text),
    ),
    () => [],
  ),
  runnables: optionalList(runnable),
  artifacts: record({
    apps: optionalList(artifact),
    compoundComponents: optionalList(compound),
    elementaryComponents: optionalList(elementary),
    utilities: optionalList(artifact),
  }),
});

/**
 * Checks a manifest of model 8, 9 or 10, given as text, as the bytes of a file or as an object.
 * In development, it warns on the console of fields that it does not know.
 * @throws A {@link ManifestError} that names the wrong field and what was expected there.
 */
export function parseManifest(source: string | ArrayBuffer | Uint8Array | object): Manifest {
  return readManifest(source, (error) => console.warn(`ngx-aux: ${messageOf(error)}`));
}

/** @param report Hears of unknown fields, in development. */
export function readManifest(source: unknown, report: Report): Manifest {
  const document = readJson(source);
  checkExtent(document);
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    reportUnknownFields(manifest, document, report);
  const read = check(manifest, document);
  checkIds(read.artifacts);
  const group = read.groupId && `${read.groupId}.`;
  return { webpackageId: `${group}${read.name}@${read.version}`, ...read };
}

function checkIds(artifacts: Manifest['artifacts']): void {
  const artifactIds = new Set<string>();
  for (const [kind, ofKind] of Object.entries(artifacts)) {
    checkUnique(`artifacts.${kind}`, ofKind, 'artifactId', artifactIds);
    ofKind.forEach((it, index) => {
      const path = `artifacts.${kind}[${index}]`;
      if ('slots' in it) checkUnique(`${path}.slots`, it.slots as [], 'slotId');
      if ('members' in it) checkUnique(`${path}.members`, it.members as [], 'memberId');
    });
  }
}

function checkUnique<Key extends string>(
  path: string,
  items: readonly Record<Key, string>[],
  key: Key,
  taken = new Set<string>(),
): void {
  items.forEach(({ [key]: value }, index) => {
    if (taken.has(value)) {
      const problem = `Expected an id of its own, but "${value}" is used twice.`;
      throw new ManifestError(`${path}[${index}].${key}`, problem);
    }
    taken.add(value);
  });
}
