/** @jest-environment node */
import '@angular/compiler';
import { compound, manifest } from '../spec-support/manifests';
import { MAX_SIZE } from './limits';
import { ManifestError } from './manifest-error';
import { parseManifest } from './parse-manifest';

const strip = compound('channel-strip', {
  description: 'Größe ±12 dB',
  slots: ['gain'],
  members: { fader: 'aux-fader' },
  connections: ['gain > fader:value'],
  inits: { 'fader:min': -60 },
  resources: ['strip.css', { prod: 'strip.min.js', dev: 'strip.js' }],
  dependencies: [{ webpackageId: 'lib@1.0', artifactId: 'scale' }],
});
const sample = manifest('mixer@1.0', { compoundComponents: [strip] }, { groupId: 'org.example' });
const withStrip = (change: object) =>
  manifest('mixer@1.0', { compoundComponents: [{ ...strip, ...change }] });

describe('parseManifest', () => {
  const warnings: string[] = [];
  beforeEach(() => {
    warnings.length = 0;
    jest.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  });
  afterEach(() => jest.restoreAllMocks());

  it('fills in defaults', () => {
    const read = parseManifest(sample);
    expect(read.webpackageId).toBe('org.example.mixer@1.0');
    expect(read.artifacts.utilities).toEqual([]);
    expect(read.artifacts.compoundComponents[0]).toMatchObject({
      slots: [{ slotId: 'gain', direction: ['input', 'output'] }],
      connections: [{ copyValue: true, repeatedValues: false }],
      resources: [
        { prod: 'strip.css', dev: 'strip.css' },
        { prod: 'strip.min.js', dev: 'strip.js' },
      ],
      dependencyExcludes: [],
    });
  });

  it('reads its own result as the same', () => {
    expect(parseManifest(parseManifest(sample))).toEqual(parseManifest(sample));
    expect(warnings).toEqual([]);
  });

  const members = [{ memberId: 'dial', componentId: 'this/big-dial' }];
  it.each([
    [
      '8.3.1',
      {
        members,
        endpoints: [
          { endpointId: 'html', resources: ['other.html'] },
          { endpointId: 'main', resources: ['a.js'], dependencies: ['lib@1.0/scale', 'this/b'] },
        ],
      },
    ],
    ['9.0.0', { members, resources: ['a.js'], dependencies: ['lib@1.0/scale', 'this/b'] }],
    [
      '9.1.1',
      {
        members: [{ memberId: 'dial', artifactId: 'big-dial' }],
        resources: ['a.js'],
        dependencies: [{ webpackageId: 'lib@1.0', artifactId: 'scale' }, { artifactId: 'b' }],
      },
    ],
  ])('gives model %s the one shape', (modelVersion, fields) => {
    const compoundComponents = [{ artifactId: 'a-b', connections: [], ...fields }];
    const read = parseManifest(manifest('old@1', { compoundComponents }, { modelVersion }));
    const [{ members, resources, dependencies }] = read.artifacts.compoundComponents;
    expect({ members, resources, dependencies }).toEqual({
      members: [{ memberId: 'dial', artifactId: 'big-dial' }],
      resources: [{ prod: 'a.js', dev: 'a.js' }],
      dependencies: [{ webpackageId: 'lib@1.0', artifactId: 'scale' }, { artifactId: 'b' }],
    });
  });

  const text = JSON.stringify(sample, null, 2);
  it.each([
    ['text', text],
    ['text with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
  ])('reads %s', (_, source) => {
    expect(parseManifest(source)).toEqual(parseManifest(sample));
  });

  const path = 'artifacts.compoundComponents[0]';
  it.each<[unknown, string | RegExp]>([
    ['', 'Expected JSON, but the text is empty.'],
    ['<!doctype html>', 'Expected JSON, but this is HTML.'],
    ['{\n  "name": "a",\n}', /line 3 column 1/],
    [Buffer.from(text, 'latin1'), /Line \d+ is not UTF-8/],
    [null, 'Expected an object, not null.'],
    [[], 'Expected an object, not an array.'],
    [{ ...sample, license: undefined }, 'license: Expected a string, not undefined.'],
    [text.replace('"license"', '"licence"'), 'license: Expected this field, but it is missing.'],
    [{ ...sample, modelVersion: '11.0' }, 'modelVersion: Expected model 8, 9 or 10'],
    [{ ...sample, version: '^1.0' }, 'version: Expected a version such as "1.0"'],
    [withStrip({ artifactId: 'strip' }), `${path}.artifactId: Expected a tag name`],
    [withStrip({ members: {} }), `${path}.members: Expected an array, not an object.`],
    [withStrip({ resources: [{ prod: 'a.js' }] }), `${path}.resources[0].dev: Expected this`],
    [withStrip({ slots: [{ slotId: 'a', direction: ['in'] }] }), `${path}.slots[0].direction[0]`],
    [withStrip({ slots: [{ slotId: 'a' }, { slotId: 'a' }] }), /slots\[1].slotId.*used twice/],
    [withStrip({ dependencies: [{ artifactId: '..' }] }), `${path}.dependencies[0].artifactId`],
    [withStrip({ dependencies: ['../x@1/y'] }), `${path}.dependencies[0]: Expected a reference`],
  ])('explains mistake %#', (source, message) => {
    expect(() => parseManifest(source as object)).toThrow(message);
    expect(() => parseManifest(source as object)).toThrow(ManifestError);
  });

  it.each([
    'NaN',
    '-Infinity',
    "'a'",
    '01',
    '1.',
    'tru',
    '"a\tb"',
    '"\\x"',
    '"a',
    '[1,]',
    '{ a: 1 }',
    '1 2',
    '// a',
    '[}',
  ])('gives the line of %s', (fault) => {
    const faulty = `{\r\n "a": [{}, [], "\\"NaN\\u00e4", -1.5e3],\r "b": ${fault},\n "c": null\n}`;
    expect(() => parseManifest(faulty)).toThrow(/^Expected JSON: .* at line 3 column \d+\.$/s);
  });

  it('names unknown fields, with the nearest name', () => {
    const connections = [
      { ...strip.connections[0], hook: 'a', source: { slot: 'a', memberIdref: 'b' } },
    ];
    const faulty = withStrip({
      init: [],
      connections,
      resources: [{ prod: 'a', dev: 'b', colour: 1 }],
    });
    expect(parseManifest({ ...faulty, $schema: 'a' }).name).toBe('mixer');
    expect(warnings.map((it) => it.replace(`ngx-aux: ${path}.`, ''))).toEqual([
      'connections[0].source.memberIdref: There is no such field. Did you mean "memberIdRef"?',
      'connections[0].hook: There is no such field. Did you mean "hookFunction"?',
      'resources[0].colour: There is no such field. Remove it, or move it.',
      'init: There is no such field. Did you mean "inits"?',
    ]);
  });

  it('names a misspelt field that is required, and at most 20', () => {
    expect(() => parseManifest(text.replace('"license"', '"licence"'))).toThrow('license');
    expect(warnings.splice(0)).toEqual([
      expect.stringMatching(/licence: .*Did you mean "license"/),
    ]);
    parseManifest({ ...sample, ...Array(1000).fill(0) });
    expect(warnings).toHaveLength(21);
  });

  it('refuses what is past its limits', () => {
    const cyclic: Record<string, unknown> = { ...sample };
    cyclic['self'] = cyclic;
    let doubled: unknown = 'x'.repeat(1000);
    for (let level = 0; level < 50; level++) doubled = [doubled, doubled];

    expect(() => parseManifest(' '.repeat(MAX_SIZE + 1))).toThrow('limit of 4 MiB');
    expect(() => parseManifest({ ...sample, doubled })).toThrow('limit of 4 MiB');
    expect(() => parseManifest('['.repeat(1e5) + ']'.repeat(1e5))).toThrow('limit of 64 levels');
    expect(() => parseManifest(cyclic)).toThrow('limit of 64 levels');
  });
});
