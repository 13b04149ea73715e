import { Page } from '@playwright/test';
import { compound, expect, test } from '../support/panel-store';

const records = (name: string) => `(window.ran ??= []).push('${name}');`;
const LIB = { webpackageId: 'lib@1.0', artifactId: 'awesome' };

/** What has run once no panel is loading any more. */
async function ran(page: Page) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  return page.evaluate(() => (window as any).ran ?? []);
}
const panel = (tag: string, inside = '') =>
  `<${tag} cubx-webpackage-id="demo@1.0">${inside}</${tag}>`;
const adding = (attributes: string) =>
  `<cubx-dependencies><cubx-dependency ${attributes} /></cubx-dependencies>`;
const excluding = (attributes: string) =>
  `<cubx-dependency-excludes><cubx-dependency-exclude ${attributes} /></cubx-dependency-excludes>`;
const OLD_LIB = 'artifact-id="awesome" webpackage-id="lib@1.0"';
const NEW_LIB = 'artifact-id="awesome" webpackage-id="lib@2.0"';

test.beforeEach(({ store }) => {
  const resources = ['main.js'];
  for (const version of ['1.0', '2.0']) {
    const dependencies = version === '1.0' ? [{ artifactId: 'base' }] : [];
    store.add(
      `lib@${version}`,
      {
        utilities: [
          { artifactId: 'awesome', resources, dependencies },
          { artifactId: 'base', resources },
        ],
      },
      { 'awesome/main.js': records(`lib ${version}`), 'base/main.js': records('base') },
    );
  }
  const newLib = { ...LIB, webpackageId: 'lib@2.0' };
  const compoundComponents = [
    compound('first-demo', { resources, dependencies: [LIB, { artifactId: 'util' }] }),
    compound('second-demo', { resources, dependencies: [LIB] }),
    compound('new-demo', { resources, dependencies: [newLib] }),
    compound('replacing-demo', {
      members: { inner: 'second-demo' },
      dependencies: [newLib],
      dependencyExcludes: [LIB],
    }),
  ];
  const utilities = ['util', 'extra'].map((artifactId) => ({ artifactId, resources }));
  const files = [...compoundComponents, ...utilities].map(({ artifactId }) => [
    `${artifactId}/main.js`,
    records(artifactId),
  ]);
  store.add('demo@1.0', { compoundComponents, utilities }, Object.fromEntries(files));
});

test('files are fetched together, and run once and in order', async ({ mount, page, store }) => {
  const release = store.holdBack('lib@1.0/base/main.js');
  await mount(panel('first-demo') + panel('first-demo'));
  await expect.poll(() => store.requests.filter((it) => it.endsWith('.js'))).toHaveLength(4);
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
  release();
  expect(await ran(page)).toEqual(['base', 'lib 1.0', 'util', 'first-demo']);
  expect(store.requests).toEqual([...new Set(store.requests)]);
});

test('modules, HTML imports and the dev variant load too @once', async ({ mount, page, store }) => {
  const resources = [
    'a.mjs',
    { prod: 'b.min.js', dev: 'b.js' },
    'c.js?type=module',
    'd.html',
    'logo.png',
  ];
  store.add(
    'kinds@1',
    { compoundComponents: [compound('all-kinds', { resources })] },
    {
      'all-kinds/a.mjs': `${records('a')} export {};`,
      'all-kinds/b.js': records('b dev'),
      'all-kinds/b.min.js': records('b prod'),
      'all-kinds/c.js': `${records('c')} export {};`,
      'all-kinds/d.html': `<link rel="import" href="more/e.html"><script>${records('d')}</script>`,
      'all-kinds/more/e.html': '<script src="e.js"></script><style>all-kinds { order: 7 }</style>',
      'all-kinds/more/e.js': records('e'),
    },
  );
  const template = '<all-kinds cubx-webpackage-id="kinds@1" />';
  await mount(template);
  expect(await ran(page)).toEqual(['a', 'b prod', 'c', 'e', 'd']);
  await expect(page.locator('all-kinds')).toHaveCSS('order', '7');
  await mount(template, { config: () => ({ runtimeMode: 'dev' }) });
  expect(await ran(page)).toContain('b dev');
  await mount(template, { config: () => (history.replaceState(null, '', '?runtimeMode=dev'), {}) });
  expect(await ran(page)).toContain('b dev');
});

const SCENARIOS: [string, string, string[]][] = [
  [
    'adds',
    panel('second-demo', adding('artifact-id="extra"')),
    ['extra', 'base', 'lib 1.0', 'second-demo'],
  ],
  ['excludes', panel('first-demo', excluding(OLD_LIB)), ['util', 'first-demo']],
  [
    'excludes in its own webpackage',
    panel('first-demo', excluding('artifact-id="util"')),
    ['base', 'lib 1.0', 'first-demo'],
  ],
  [
    'replaces',
    panel('second-demo', adding(NEW_LIB) + excluding(OLD_LIB)),
    ['lib 2.0', 'second-demo'],
  ],
  ['replaces through its manifest', panel('replacing-demo'), ['lib 2.0', 'second-demo']],
];
for (const [name, template, expected] of SCENARIOS) {
  test(`a panel ${name} @once`, async ({ mount, page }) => {
    await mount(template);
    expect(await ran(page)).toEqual(expected);
  });
}

test("a tag's exclude does not reach another panel @once", async ({ mount, page }) => {
  await mount(panel('first-demo', excluding(OLD_LIB)) + panel('second-demo'));
  expect(await ran(page)).toContain('lib 1.0');
});

test('root settings reach every panel, from the provider or CRCInit @once', async ({
  mount,
  page,
}) => {
  const roots = `{
    rootDependencies: [{ webpackageId: 'lib@2.0', artifactId: 'awesome' }],
    rootDependencyExcludes: [{ webpackageId: 'lib@1.0', artifactId: 'awesome' }],
  }`;
  for (const config of [`() => (${roots})`, `() => void (window.cubx = { CRCInit: ${roots} })`]) {
    await mount(panel('first-demo') + panel('second-demo'), { config: config as never });
    const [first, ...rest] = await ran(page);
    expect([first, rest.sort()]).toEqual(['lib 2.0', ['first-demo', 'second-demo', 'util']]);
  }
});

test('a root dependency may bring the hooks of plain tags @once', async ({
  mount,
  page,
  store,
}) => {
  store.files.set('demo@1.0/extra/main.js', 'function half(value, next) { next(value / 2); }');
  await mount(
    `<demo-box id="a">
       <cubx-core-init><cubx-core-slot-init slot="count">8</cubx-core-slot-init></cubx-core-init>
       <cubx-core-connections>
         <cubx-core-connection connection-id="c" source="count" destination="a:message" hook-function="half" />
       </cubx-core-connections>
     </demo-box>`,
    { config: () => ({ rootDependencies: [{ webpackageId: 'demo@1.0', artifactId: 'extra' }] }) },
  );
  await expect(page.locator('#a')).toHaveJSProperty('message', 4);
});

test('a version conflict is reported, in a panel and between panels @once', async ({
  mount,
  page,
  stage,
}) => {
  await mount(panel('second-demo', adding(NEW_LIB)));
  expect(await ran(page)).toEqual(['lib 2.0', 'second-demo']);
  expect(await stage.takeErrors()).toEqual([
    expect.stringContaining(
      'lib@2.0/awesome is used in place of demo@1.0/second-demo → lib@1.0/awesome',
    ),
  ]);

  await mount(panel('second-demo') + panel('new-demo'));
  expect((await ran(page)).filter((it: string) => it.startsWith('lib'))).toHaveLength(1);
  expect(await stage.takeErrors()).toEqual([expect.stringContaining('the page already has lib@')]);
});

for (const slow of ['first@1', 'second@1']) {
  test(`the first panel in the page wins a conflict, though ${slow} is slow @once`, async ({
    mount,
    page,
    stage,
    store,
  }) => {
    for (const [name, version] of [
      ['first', '1.0'],
      ['second', '2.0'],
    ]) {
      const look = { artifactId: 'theme', resources: ['main.css'] };
      store.add(
        `look@${version}`,
        { utilities: [look] },
        { 'theme/main.css': `aux-panel { order: ${version[0]} }` },
      );
      const uses = (webpackageId: string, artifactId: string) => ({
        dependencies: [{ webpackageId, artifactId }],
      });
      store.add(
        `${name}@1`,
        {
          compoundComponents: [
            compound('x-run', { resources: ['main.js'], ...uses(`lib@${version}`, 'awesome') }),
            compound('x-look', uses(`look@${version}`, 'theme')),
          ],
        },
        { 'x-run/main.js': records(name) },
      );
    }
    const releases = [`${slow}/manifest.webpackage`, 'lib@1.0/awesome/main.js'].map((it) =>
      store.holdBack(it),
    );
    const panels = (id: string) =>
      ['first', 'second']
        .map((it) => `<aux-panel webpackageId="${it}@1" artifactId="${id}" />`)
        .join('');
    await mount(panels('x-run') + panels('x-look'));
    // A panel without scripts waits for no other.
    await expect(page.locator('[artifactId=x-look][aria-busy=false]')).toHaveCount(1);
    for (const release of releases) {
      await page.waitForTimeout(150);
      release();
    }
    expect(await ran(page)).toEqual(['base', 'lib 1.0', 'first', 'second']);
    await expect(page.locator('aux-panel').first()).toHaveCSS('order', '1');
    expect(await stage.takeErrors()).toEqual([expect.stringContaining('already has lib@1.0')]);
  });
}

test('a template runs once, from its folder, and its mistakes are named @once', async ({
  mount,
  page,
  stage,
  store,
}) => {
  const picture = '<svg xmlns="http://www.w3.org/2000/svg" />';
  store.add(
    'own@1',
    { compoundComponents: [compound('x-strip', { resources: ['a.html', 'b.html'], init: [] })] },
    {
      'x-strip/a.html': `<link rel="import" href="c.html"><style>p { background: url(cap.svg) }</style>
        <template id="x-strip">
          <p [auxBind]="{ title }">Gain</p><img src="logo.svg">
          <script src="a.js"></script><script src="./a.js#again"></script><script>${records('inline')}</script>
        </template>`,
      'x-strip/b.html': `<link rel="import" href="c.html"><script type="module">${records('b')}</script>`,
      'x-strip/c.html': `<script>${records('c')}</script><script nomodule>${records('old')}</script>
        <style media="print">p { display: none }</style>`,
      'x-strip/a.js': records('a'),
      'x-strip/cap.svg': picture,
      'x-strip/logo.svg': picture,
    },
  );
  const release = store.holdBack('own@1/x-strip/a.html');
  // The first is given up while its manifest is awaited, and must not keep the others waiting.
  store.holdBack('never@1/manifest.webpackage');
  await mount(
    '<aux-panel [webpackageId]="id()" />' + '<aux-panel webpackageId="own@1" />'.repeat(2),
    {
      fields: ({ signal }) => ({ id: signal('never@1') }),
    },
  );
  await expect.poll(() => store.requests).toContain('own@1/x-strip/b.html');
  release();
  await page.evaluate(() => host.id.set(null));
  expect(await ran(page)).toEqual(['c', 'a', 'inline', 'b']);
  await expect(page.getByText('Gain').first()).toBeVisible();
  await expect
    .poll(() => store.requests)
    .toEqual(expect.arrayContaining(['own@1/x-strip/cap.svg', 'own@1/x-strip/logo.svg']));
  expect(await stage.takeErrors()).toEqual([
    expect.stringMatching(/manifest.webpackage: .*\.init: .*Did you mean "inits"/),
    expect.stringMatching(/a.html: \[auxBind] in line 3 does nothing/),
  ]);
});

test('each broken panel says why, and the others work @once', async ({
  mount,
  page,
  store,
  stage,
  complaints,
}) => {
  const broken: [object, RegExp][] = [
    [
      { dependencies: [{ artifactId: 'utl', webpackageId: 'demo@1.0' }] },
      /a-b → demo@1.0\/utl: .*Did you mean "util"/,
    ],
    [
      { dependencies: [{ artifactId: 'x', webpackageId: 'gone@1' }] },
      /a-b → gone@1\/x: .*status 404/,
    ],
    [{ dependencies: [{ artifactId: 'a-b' }] }, /cycle: p2@1\/a-b → p2@1\/a-b/],
    [{ resources: ['missing.js'] }, /missing.js: It could not be loaded/],
    [{ resources: ['throws.js'] }, /throws.js: /],
    [{ resources: ['../../../secret.js'] }, /is outside the store/],
    [{ resources: ['climbs.html'] }, /is outside the store/],
    [{ resources: ['polymer.html'] }, /CubxComponent or Polymer runtime.*needs Polymer/],
    [{ resources: ['cubx.js'] }, /CubxComponent or Polymer runtime.*add "cubxcomponent"/],
    [{ resources: ['syntax.js'] }, /syntax.js: .*\(line 2\)/],
    [{ resources: ['syntax.html'] }, /syntax.html#0: .*\(line 4\)/],
    [{ resources: ['module.html'] }, /module.html#0: .*\(line 2\)/],
    [{ resources: ['hides.html'] }, /is outside the store/],
    [
      { dependencies: [{ artifactId: 'old-dial' }] },
      /old-dial: .*CubxComponent or Polymer runtime/,
    ],
    [{ resources: ['template.html'] }, /places the member "nobody", but there is none/],
    [
      { members: 5 },
      /manifest.webpackage: artifacts.compoundComponents\[0].members: Expected an array/,
    ],
  ];
  const runtime = { webpackageId: 'cubx.core.rte@2.4.0', artifactId: 'cubxpolymer' };
  broken.forEach(([fields], index) =>
    store.add(
      `p${index}@1`,
      {
        compoundComponents: [{ ...compound('a-b', {}), ...fields }],
        elementaryComponents: [{ artifactId: 'old-dial', dependencies: [runtime] }],
      },
      {
        'a-b/throws.js': 'throw new Error("Broken.");',
        'a-b/climbs.html': '<script src="/secret.js"></script>',
        'a-b/hides.html': '<template id="a-b"><script src="/secret.js"></script></template>',
        'a-b/module.html': '<script type="module">\nlet Broken Broken;</script>',
        'a-b/syntax.js': 'let a;\nlet Broken Broken;',
        'a-b/syntax.html': '<p>\n<script>\nlet a;\nlet Broken Broken;</script>',
        'a-b/polymer.html': '<dom-module id="a-b"></dom-module>',
        'a-b/cubx.js': 'CubxComponent({ is: "a-b" });',
        'a-b/template.html':
          '<template id="a-b"><p>Half</p><x-y member-id-ref="nobody"></x-y></template>',
      },
    ),
  );
  await mount(
    broken.map((_, index) => `<aux-panel webpackageId="p${index}@1" />`).join('') +
      panel('second-demo'),
  );
  await expect(page.getByRole('alert')).toHaveText(broken.map(([, message]) => message));
  expect(await ran(page)).toContain('second-demo');
  await expect(page.getByText('Half')).toHaveCount(0);
  expect(store.requests.join()).not.toContain('secret');
  expect(await stage.takeErrors()).toHaveLength(broken.length);
  // The browser logs failed requests and scripts by itself.
  expect(
    complaints.splice(0).filter((it) => !/404|Broken|CubxComponent|missing.js/.test(it)),
  ).toEqual([]);
});

test('a silent store is given up on, and asked again later @once', async ({
  mount,
  page,
  store,
  stage,
}) => {
  const release = store.holdBack('demo@1.0/manifest.webpackage');
  await mount('<aux-panel webpackageId="demo@1.0" [artifactId]="artifact()" />', {
    fields: ({ signal }) => ({ artifact: signal('first-demo') }),
    config: () => ({ timeout: 2000 }),
  });
  await expect(page.getByRole('alert')).toHaveText(/did not arrive within 2000 ms/);
  expect(await stage.takeErrors()).toHaveLength(1);
  release();
  await page.evaluate(() => host.artifact.set('new-demo'));
  await expect.poll(() => ran(page)).toEqual(['lib 2.0', 'new-demo']);
});
