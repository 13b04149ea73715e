import {
  ApplicationRef,
  DOCUMENT,
  DestroyRef,
  Injectable,
  Injector,
  NgZone,
  PLATFORM_ID,
  PendingTasks,
  Renderer2,
  RendererFactory2,
  SecurityContext,
  inject,
} from '@angular/core';
import { DomSanitizer } from '@angular/platform-browser';
import { Subject } from 'rxjs';
import { errorAt } from '../errors/wording';
import { AuxElements } from '../widgets/aux-elements';
import { Sanitizer, sanitizeWith } from '../widgets/repairs/safe-markup';
import { adaptRenderer } from './adapt-renderer';
import { reportError } from './report-error';

/** Makes AUX elements work in one application, from the moment that it is installed. */
@Injectable({ providedIn: 'root' })
export class AuxRendering {
  readonly isBrowser = inject(PLATFORM_ID) !== 'server';
  readonly zone = inject(NgZone);
  readonly hasZone = 'Zone' in globalThis;
  installed = false;
  /** Resolves when `load` has imported AUX, and so never if that fails. */
  loaded: Promise<unknown> = Promise.resolve();
  /** Runs as a check ends. Made by `afterCheck`. */
  declare afterwards?: { readonly due: Set<() => void>; run(): void };
  /** Made by whoever first listens, as the inspector does. */
  declare bindingErrors?: Subject<{ host: object; cause: unknown; key?: string }>;

  private readonly injector = inject(Injector);
  private readonly document = inject(DOCUMENT);
  private checks = 0;

  readonly elements = new AuxElements({
    document: this.document,
    registry: this.isBrowser ? this.document.defaultView?.customElements : undefined,
    outsideAngular: (work) => this.zone.runOutsideAngular(work),
    report: (error) => this.report(error),
    whenLoaded: () => this.loaded,
    whenHydrated: () => this.whenHydrated(),
  });

  /** Whether Angular is in the middle of checking a view. */
  get isChecking(): boolean {
    return this.checks > 0;
  }

  install(): void {
    if (this.installed) return;
    this.installed = true;
    this.adaptFactory(this.injector.get(RendererFactory2));
    if (!this.isBrowser) return;

    sanitizeWith(this.document, htmlSanitizer(this.injector.get(DomSanitizer)));
    const gestures = this.zone.runOutsideAngular(() => {
      this.elements.adoption.adoptPage(this.document);
      return this.elements.gestures.listen(this.document);
    });
    this.injector.get(DestroyRef).onDestroy(() => {
      gestures.unsubscribe();
      this.elements.stop();
    });
  }

  /** Imports AUX in the browser. The application renders meanwhile, and is stable once it is there. */
  load(importAux: () => PromiseLike<unknown>): void {
    if (!this.isBrowser) return;
    const endTask = this.injector.get(PendingTasks).add();
    this.zone.runOutsideAngular(() => {
      const imported = new Promise((resolve) => resolve(importAux()));
      const reported = (cause: unknown): Promise<never> => {
        this.report(errorAt('provideAux could not load AUX', cause));
        return new Promise(() => undefined);
      };
      this.loaded = Promise.all([this.loaded, imported.finally(endTask).catch(reported)]);
    });
  }

  /** Runs work that is part of a check, even of one that began before we were installed. */
  whileChecking(work: () => void): void {
    this.checks++;
    try {
      work();
    } finally {
      this.endCheck();
    }
  }

  report(error: unknown): void {
    reportError(this.injector, error);
  }

  private async whenHydrated(): Promise<void> {
    // While we are installed, the application is still being put together.
    await undefined;
    await this.injector.get(ApplicationRef).whenStable();
  }

  private endCheck(): void {
    try {
      if (this.checks === 1) this.afterwards?.run();
    } finally {
      this.checks--;
    }
  }

  /** In place, because a lazy route cannot provide a factory to the application that loads it. */
  private adaptFactory(factory: RendererFactory2): void {
    const adapted = new WeakSet<Renderer2>();
    const createRenderer = factory.createRenderer.bind(factory);
    const begin = factory.begin?.bind(factory);
    const end = factory.end?.bind(factory);

    factory.createRenderer = (host: Element | null, type): Renderer2 => {
      if (host) this.elements.markComponentHost(host);
      const renderer = createRenderer(host, type);
      if (!adapted.has(renderer)) adaptRenderer(renderer, this.elements);
      adapted.add(renderer);
      return renderer;
    };
    factory.begin = (): void => {
      this.checks++;
      begin?.();
    };
    factory.end = (): void => {
      end?.();
      if (this.isChecking) this.endCheck();
    };
  }
}

/** It outlives the application on the document, so it must not hold on to that. */
function htmlSanitizer(sanitizer: DomSanitizer): Sanitizer {
  return (html) => sanitizer.sanitize(SecurityContext.HTML, html as string) ?? '';
}
