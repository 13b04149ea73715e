// An empty application in which each test mounts a template of its own, compiled in the browser.
import '@angular/compiler';
import * as overlay from '@angular/cdk/overlay';
import * as common from '@angular/common';
import * as core from '@angular/core';
import { DomSanitizer, bootstrapApplication } from '@angular/platform-browser';
import * as router from '@angular/router';
import * as aux from 'ngx-aux';
import * as rxjs from 'rxjs';

const IMPORTS = [aux.AuxDirectivesModule, common.CommonModule, overlay.OverlayModule];

/** Defines an OnPush component. `fields` runs in its injection context. */
function component(selector: string, template: string, fields = () => ({}), more: any = {}) {
  class Mounted {
    constructor() {
      Object.assign(this, fields.call(this));
    }
  }
  return core.Component({
    selector,
    template,
    schemas: [core.CUSTOM_ELEMENTS_SCHEMA],
    changeDetection: core.ChangeDetectionStrategy.OnPush,
    imports: IMPORTS,
    ...more,
  })(Mounted);
}

const kit = {
  ...rxjs,
  ...core,
  ...router,
  ...aux,
  DomSanitizer,
  component,
  async loadAux() {
    await import('@deutschesoft/aux-widgets/src/index.sideeffects.js');
    await import('@deutschesoft/aux-widgets/src/components/colorpickerdialog.registration.js');
  },
  /** Loads a file of `extras/`, and adds what it exports to the kit. */
  load: async (name: string): Promise<any> =>
    Object.assign(kit, await import(`./extras/${name}.ts`)),
  widget: (selector: string) => (document.querySelector(selector) as any).auxWidget,
  /** Messages that reached the `ErrorHandler`. */
  errors: [] as string[],
  /** How often Angular has looked for changes. */
  checks: 0,

  async mount(template: string, fields: any, options: any) {
    if (options.zone) await import('zone.js');
    if (options.aux !== false) await kit.loadAux();
    const { imports = [], providers = [], only, ...settings } = (await options.setUp?.(kit)) ?? {};
    const errorHandler = { handleError: (error: Error) => kit.errors.push(error.message) };
    const root = component(
      'app-stage',
      template,
      function (this: any) {
        core.afterEveryRender(() => kit.checks++);
        return fields?.(kit, this);
      },
      { imports: only ?? [...IMPORTS, ...imports], ...settings },
    );
    const app = await bootstrapApplication(root, {
      providers: [
        options.zone ? core.provideZoneChangeDetection() : [],
        { provide: core.ErrorHandler, useValue: errorHandler },
        providers,
      ],
    });
    Object.assign(window, { app, host: app.components[0].instance });
  },
};

Object.assign(window, { kit });
