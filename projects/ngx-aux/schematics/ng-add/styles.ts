import { Rule, SchematicsException, Tree } from '@angular-devkit/schematics';
import { ProjectDefinition, updateWorkspace } from '@schematics/angular/utility';
import { AUX } from './loading';

const THEME = `${AUX}/styles/default.css`;
const BASE = 'ngx-aux/styles/base.css';

/** What `ng add` appended to the application's sheet before there was a base sheet. */
const OLD_SIZES = `/* AUX's theme gives these no length, and a fader without one cannot be dragged. */
:where(aux-fader, aux-levelmeter):where(.aux-vertical) { height: 240px; }
:where(aux-fader, aux-levelmeter):where(.aux-horizontal) { width: 240px; }`;

/** An item of `styles` in angular.json. */
type Sheet = string | { input: string };

const pathOf = (sheet: Sheet): string => (typeof sheet === 'string' ? sheet : sheet.input);

/** Lists AUX's theme and then the base sheet, ahead of the application's own so that those win. */
export function addSheets(name: string): Rule {
  return (tree) =>
    updateWorkspace(({ projects }) => {
      const project = projects.get(name);
      const build = project?.targets.get('build');
      if (!project || !build) {
        throw new SchematicsException(`"${name}" has no build target to add the theme to.`);
      }
      const listed = sheetsOf(project);
      const isTheme = (sheet: Sheet): boolean => pathOf(sheet).includes(AUX);
      const sheets = listed.some(isTheme) ? [...listed] : [THEME, ...listed];
      if (!hasBase(tree, project))
        sheets.splice(sheets.map(isTheme).lastIndexOf(true) + 1, 0, BASE);
      if (sheets.length > listed.length) (build.options ??= {})['styles'] = sheets;
    });
}

/** The base sheet has these lengths now. If the user has changed them, they are the user's and stay. */
export function removeOldSizes(project: ProjectDefinition): Rule {
  // A formatter may have changed the spaces and the line ends.
  const words = OLD_SIZES.split(/\s+/).map((word) => word.replace(/[^\w-]/g, '\\$&'));
  const appended = new RegExp(`(\\r?\\n)?${words.join('\\s*')}(\\r?\\n)?`);
  return (tree) => {
    for (const path of ownSheets(tree, project)) {
      // Unlike `readText`, this keeps a byte-order mark.
      const text = String(tree.read(path));
      if (appended.test(text)) tree.overwrite(path, text.replace(appended, ''));
    }
  };
}

function sheetsOf({ targets }: ProjectDefinition): Sheet[] {
  return (targets.get('build')?.options?.['styles'] ?? []) as Sheet[];
}

function ownSheets(tree: Tree, project: ProjectDefinition): string[] {
  return sheetsOf(project)
    .map(pathOf)
    .filter((path) => !path.includes('node_modules/') && tree.exists(path));
}

/** Whether the base sheet is listed, or imported by a sheet that is. */
function hasBase(tree: Tree, project: ProjectDefinition): boolean {
  const imported = /^\s*@(import|use)\b.*ngx-aux\/styles\/base\b/m;
  return (
    sheetsOf(project).some((sheet) => pathOf(sheet).endsWith(BASE)) ||
    ownSheets(tree, project).some((path) => imported.test(tree.readText(path)))
  );
}
