import { Rule, SchematicsException, chain, noop } from '@angular-devkit/schematics';
import {
  ExistingBehavior,
  ProjectDefinition,
  WorkspaceDefinition,
  addDependency,
  readWorkspace,
  updateWorkspace,
} from '@schematics/angular/utility';
import { posix } from 'node:path';
import { AUX, provideAndLoadAux } from './loading';
import { addFirstFader, importElements, rootOf } from './root';
import { Decorated } from './source';

const THEME = `${AUX}/styles/default.css`;
const SIZES = `
/* AUX's theme gives these no length, and a fader without one cannot be dragged. */
:where(aux-fader, aux-levelmeter):where(.aux-vertical) {
  height: 240px;
}
:where(aux-fader, aux-levelmeter):where(.aux-horizontal) {
  width: 240px;
}
`;

/** Takes an application to a drawn fader. Each step leaves alone what is there already. */
export function ngAdd(options: { project?: string }): Rule {
  return async (tree) => {
    const [name, project] = applicationIn(await readWorkspace(tree), options.project);
    const main = mainOf(project);
    if (!tree.exists(main)) {
      throw new SchematicsException(`"${name}" has no ${main}. Check its build options.`);
    }
    return chain([
      addAux(),
      addTheme(name),
      addSizes(project),
      provideAndLoadAux(name, main),
      addElements(main),
    ]);
  };
}

function applicationIn(
  workspace: WorkspaceDefinition,
  asked?: string,
): [string, ProjectDefinition] {
  const all = [...workspace.projects].filter(
    ([, project]) => project.extensions['projectType'] === 'application',
  );
  const matching = all.filter(([name]) => name === (asked ?? name));
  if (matching.length === 1) return matching[0];
  const problem = asked ? `"${asked}" is no application of this workspace.` : 'Which application?';
  const names = all.map(([name]) => name).join(', ') || 'there is none';
  throw new SchematicsException(`${problem} Name one with --project: ${names}.`);
}

/** The browser's entry, because AUX cannot be imported on a server. */
function mainOf({ targets, root, sourceRoot }: ProjectDefinition): string {
  const options = targets.get('build')?.options;
  const named = options?.['browser'] ?? options?.['main'];
  return typeof named === 'string' ? named : posix.join(sourceRoot ?? `${root}/src`, 'main.ts');
}

function addAux(): Rule {
  return (tree, { logger }) => {
    if (tree.readText('package.json').includes(`"${AUX}"`)) return noop();
    logger.warn(
      `Adding ${AUX}, which is licensed under the GPL 3.0. ngx-aux itself is MIT. Check that AUX's terms suit your application.`,
    );
    return addDependency(AUX, '^1.2.1', { existing: ExistingBehavior.Skip });
  };
}

function addTheme(name: string): Rule {
  return updateWorkspace(({ projects }) => {
    const build = projects.get(name)?.targets.get('build');
    if (!build) throw new SchematicsException(`"${name}" has no build target to add the theme to.`);
    const styles = (build.options?.['styles'] ?? []) as string[];
    if (JSON.stringify(styles).includes(AUX)) return;
    // First, so that the application's own styles win.
    (build.options ??= {})['styles'] = [THEME, ...styles];
  });
}

function addSizes({ targets }: ProjectDefinition): Rule {
  return (tree) => {
    const styles = (targets.get('build')?.options?.['styles'] ?? []) as unknown[];
    // The indented syntax of Sass takes no plain CSS.
    const own = styles.find(
      (it) => /^(?!node_modules).*\.(s?css|less)$/.test(`${it}`) && tree.exists(`${it}`),
    );
    if (typeof own !== 'string' || tree.readText(own).includes('aux-fader')) return;
    tree.overwrite(own, tree.readText(own) + SIZES);
  };
}

function addElements(main: string): Rule {
  return (tree, { logger }) => {
    const root = rootOf(tree, main);
    // Looked up again, since its file has changed.
    if (root && importElements(tree, root)) addFirstFader(tree, rootOf(tree, main) as Decorated);
    else
      logger.warn("Import AuxElementsModule from 'ngx-aux/elements' wherever you use AUX's tags.");
  };
}
