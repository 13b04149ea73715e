/** @jest-environment node */
import { SchematicTestRunner, UnitTestTree } from '@angular-devkit/schematics/testing';
import { join } from 'node:path';

// The runner loads a terminal spinner that is an ES module, for tasks that it never runs here.
jest.mock('ora', () => ({}));

const AUX = '@deutschesoft/aux-widgets';
const TAGS = `${AUX}/src/index.sideeffects.js`;
const THEME = `${AUX}/styles/default.css`;
const BASE = 'ngx-aux/styles/base.css';
const OLD_SIZES = `
/* AUX's theme gives these no length, and a fader without one cannot be dragged. */
:where(aux-fader, aux-levelmeter):where(.aux-vertical) {
  height: 240px;
}
:where(aux-fader, aux-levelmeter):where(.aux-horizontal) {
  width: 240px;
}
`;

const runner = new SchematicTestRunner('ngx-aux', join(__dirname, '../collection.json'));
const warnings: string[] = [];
runner.logger.subscribe(({ message }) => warnings.push(message));
beforeEach(() => warnings.splice(0));

const generate = (schematic: string, options: object, tree?: UnitTestTree) =>
  runner.runExternalSchematic('@schematics/angular', schematic, options, tree);
async function freshApp(options: object = {}) {
  const workspace = await generate('workspace', { name: 'w', version: '21.2.0' });
  return generate('application', { name: 'app', projectRoot: '', ...options }, workspace);
}
const add = (tree: UnitTestTree, options = {}) => runner.runSchematic('ng-add', options, tree);
const contentsOf = (tree: UnitTestTree) => tree.files.map((path) => [path, tree.readContent(path)]);
const filesWith = (tree: UnitTestTree, text: string) =>
  tree.files.filter((path) => tree.readContent(path).includes(text)).sort();
const sheetsOf = (tree: UnitTestTree) =>
  JSON.parse(tree.readText('angular.json')).projects.app.architect.build.options.styles;
async function appWithSheets(sheets: unknown[], ownText = '') {
  const tree = await freshApp();
  const workspace = JSON.parse(tree.readText('angular.json'));
  workspace.projects.app.architect.build.options.styles = sheets;
  tree.overwrite('angular.json', JSON.stringify(workspace));
  tree.overwrite('src/styles.css', ownText);
  return tree;
}

describe('ng add', () => {
  it.each([
    [{}, 'app.ts', 'app.config.ts', 'app.html'],
    [{ ssr: true }, 'app.ts', 'app.config.ts', 'app.html'],
    [{ inlineTemplate: true, routing: false }, 'app.ts', 'app.config.ts', 'app.ts'],
    [{ standalone: false }, 'app-module.ts', 'app-module.ts', 'app.html'],
    [{ standalone: false, ssr: true }, 'app-module.ts', 'app-module.ts', 'app.html'],
  ])('sets up %j, and changes nothing the second time', async (options, ...files) => {
    const tree = await add(await freshApp(options));
    const added = [
      'AuxElementsModule',
      "provideAux({ load: () => import('./aux-widgets') })",
      '<aux-fader',
    ];
    expect(added.map((text) => filesWith(tree, text))).toEqual(
      files.map((it) => [`/src/app/${it}`]),
    );
    expect(filesWith(tree, '@deutschesoft')).toEqual([
      '/angular.json',
      '/package.json',
      '/src/app/aux-widgets.ts',
    ]);
    expect(JSON.parse(tree.readText('package.json')).dependencies[AUX]).toBe('^1.2.1');
    expect(sheetsOf(tree)).toEqual([THEME, BASE, 'src/styles.css']);
    expect(tree.readText('src/styles.css')).not.toContain('aux');
    expect(warnings.splice(0)).toEqual([expect.stringContaining('GPL')]);

    const once = contentsOf(tree);
    expect(contentsOf(await add(tree))).toEqual(once);
    expect([warnings, runner.tasks]).toEqual([[], []]);
  });

  it.each([`import '${AUX}';`, `void import("${AUX}");`, `later(() => import('${AUX}'));`])(
    'mends %s, and loads AUX no second time',
    async (line) => {
      const tree = await freshApp();
      const main = `import { Fader } from '${AUX}';\n${tree.readText('src/main.ts')}`;
      tree.overwrite('src/main.ts', line + main);
      const added = await add(tree);
      expect(added.readText('src/main.ts')).toBe(line.replace(AUX, TAGS) + main);
      expect(filesWith(added, 'provideAux()')).toEqual(['/src/app/app.config.ts']);
      expect(added.exists('src/app/aux-widgets.ts')).toBe(false);
    },
  );

  it('imports the tags for an application that has provideAux, and only classes of AUX', async () => {
    const tree = await freshApp();
    tree.create('src/app/mine.ts', `import { Fader } from '${AUX}'; provideAux({ settle: 1 });`);
    expect(filesWith(await add(tree), TAGS)).toEqual(['/src/main.ts']);
  });

  it("leaves the user's template alone, and keeps a file's mark and line ends", async () => {
    const tree = await freshApp();
    tree.overwrite('src/app/app.html', '<p>Mine</p>');
    tree.overwrite(
      'src/app/app.ts',
      `\uFEFF${tree.readText('src/app/app.ts').replaceAll('\n', '\r\n')}`,
    );
    const added = await add(tree);
    expect(added.readText('src/app/app.html')).toBe('<p>Mine</p>');
    expect(added.readContent('src/app/app.ts')).toMatch(
      /^\uFEFFimport.*\[RouterOutlet, AuxElementsModule]/s,
    );
    expect(added.readContent('src/app/app.ts')).not.toMatch(/[^\r]\n/);
  });

  it('says what is left to do where it cannot follow the code', async () => {
    const tree = await freshApp();
    tree.overwrite(
      'src/app/app.ts',
      tree.readText('src/app/app.ts').replace('[RouterOutlet]', 'SHARED'),
    );
    expect(filesWith(await add(tree), '<aux-fader')).toEqual([]);
    expect(warnings.at(-1)).toMatch(/^Import AuxElementsModule/);
  });

  const MINE = 'body { margin: 0 }\n';
  const EDITED = MINE + OLD_SIZES.replace('240px', '300px');

  it.each([
    ['as it was written', MINE + OLD_SIZES + MINE, MINE + MINE],
    ['with other line ends', `\uFEFF${OLD_SIZES.replaceAll('\n', '\r\n')}`, '\uFEFF'],
    ['with other indents', MINE + OLD_SIZES.replaceAll('  ', '\t'), MINE],
    ['unless the user has changed it', EDITED, EDITED],
  ])('replaces what an earlier ng add appended, %s', async (_, before, after) => {
    const tree = await add(await appWithSheets([THEME, 'src/styles.css'], before));
    expect(sheetsOf(tree)).toEqual([THEME, BASE, 'src/styles.css']);
    expect(tree.readContent('src/styles.css')).toBe(after);
    const once = contentsOf(tree);
    expect(contentsOf(await add(tree))).toEqual(once);
  });

  it('puts the base sheet after the theme that the application has chosen', async () => {
    const theme = { input: `node_modules/${AUX}/styles/pure.css` };
    const tree = await add(await appWithSheets(['reset.css', theme, 'src/styles.css']));
    expect(sheetsOf(tree)).toEqual(['reset.css', theme, BASE, 'src/styles.css']);
  });

  it('does not list a base sheet that the application imports', async () => {
    const tree = await add(await appWithSheets(['src/styles.css'], `@import '${BASE}';`));
    expect(sheetsOf(tree)).toEqual([THEME, 'src/styles.css']);
  });

  it('asks which application is meant', async () => {
    const tree = await generate('application', { name: 'second' }, await freshApp());
    await expect(add(tree)).rejects.toThrow('Name one with --project: app, second.');
    await expect(add(tree, { project: 'third' })).rejects.toThrow('"third" is no application');
    expect(filesWith(await add(tree, { project: 'second' }), '<aux-fader')).toEqual([
      '/second/src/app/app.html',
    ]);
  });
});
