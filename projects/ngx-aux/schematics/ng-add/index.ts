import { Rule, SchematicsException, chain, noop } from '@angular-devkit/schematics';
import {
  ExistingBehavior,
  ProjectDefinition,
  WorkspaceDefinition,
  addDependency,
  readWorkspace,
} from '@schematics/angular/utility';
import { posix } from 'node:path';
import { AUX, provideAndLoadAux } from './loading';
import { addFirstFader, importElements, rootOf } from './root';
import { Decorated } from './source';
import { addSheets, removeOldSizes } from './styles';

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
      addSheets(name),
      removeOldSizes(project),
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

function addElements(main: string): Rule {
  return (tree, { logger }) => {
    const root = rootOf(tree, main);
    // Looked up again, since its file has changed.
    if (root && importElements(tree, root)) addFirstFader(tree, rootOf(tree, main) as Decorated);
    else
      logger.warn("Import AuxElementsModule from 'ngx-aux/elements' wherever you use AUX's tags.");
  };
}
