import {
  DestroyRef,
  ElementRef,
  ErrorHandler,
  Injectable,
  PendingTasks,
  Renderer2,
  Signal,
  afterRenderEffect,
  computed,
  inject,
  signal,
  untracked,
} from '@angular/core';
import {
  ɵAuxPage as AuxPage,
  ɵdescribeElement as describeElement,
  ɵerrorAt as errorAt,
  ɵmessageOf as messageOf,
  ɵsameValue as sameValue,
} from 'ngx-aux';
import { Subscription } from 'rxjs';
import { PANELS_CONFIG } from '../config';
import { Loader } from '../dependencies/loader';
import { Store } from '../dependencies/store';
import { Turn } from '../dependencies/turns';
import { Report } from '../errors';
import { ArtifactReference } from '../manifest/manifest';
import { ownControlOf } from '../wiring/controls';
import { PagePanel, PageWiring } from '../wiring/page-wiring';
import { Traffic } from '../wiring/traffic';
import { Assembly, AssemblyContext } from './assembly';
import { Blueprint, blueprintOf, elementTagsOf } from './blueprint';
import { whenDefined } from './definitions';
import { PanelControl } from './panel-control';
import { PanelChoice, PanelRequest, loadRequestOf } from './panel-request';

/** How far a panel has come. It is `idle` while nothing is chosen. */
export type AuxPanelStatus = 'idle' | 'loading' | 'ready' | 'error';

/** What a `cubx-dependency` or `cubx-dependency-exclude` tag asks for. */
export interface DependencyChange {
  readonly isExclude: boolean;
  readonly reference: Signal<ArtifactReference>;
}

/** Loads and builds the component of one element, and again whenever another is chosen. */
@Injectable()
export class Panel implements PagePanel {
  readonly element: Element = inject(ElementRef).nativeElement;
  readonly status = signal<AuxPanelStatus>('loading');
  readonly error = signal<Error | undefined>(undefined);
  readonly dependencyChanges = signal<readonly DependencyChange[]>([]);
  assembly?: Assembly;

  private readonly errorHandler = inject(ErrorHandler);
  private readonly loader = inject(Loader);
  private readonly page = inject(PageWiring);
  private readonly aux = new AuxPage();
  private readonly store = inject(Store);
  private readonly tasks = inject(PendingTasks);
  private readonly report: Report = (cause) =>
    this.errorHandler.handleError(errorAt(describeElement(this.element), cause));
  private readonly control = new PanelControl(this.report);
  private readonly context: AssemblyContext = {
    config: inject(PANELS_CONFIG),
    aux: this.aux,
    renderer: inject(Renderer2),
    traffic: inject(Traffic),
    report: this.report,
  };
  private loading = new Subscription();

  constructor() {
    this.aux.install();
    this.aux.attachControl(this.element, this.control);
    const leavePage = this.page.addPanel(this);
    inject(DestroyRef).onDestroy(() => {
      this.clear();
      leavePage();
    });
  }

  /** Shows what `choice` gives, after rendering and so never on a server. Needs an injection context. */
  follow(choice: () => PanelChoice): void {
    const references = (isExclude: boolean): ArtifactReference[] =>
      this.dependencyChanges()
        .filter((change) => change.isExclude === isExclude)
        .map((change) => change.reference());
    const request = computed(
      () => ({ ...choice(), added: references(false), excluded: references(true) }),
      { equal: sameValue },
    );
    afterRenderEffect(() => {
      const asked = request();
      untracked(() => this.show(asked));
    });
  }

  open(): void {
    this.control.show(this.assembly?.part.control);
    this.status.set('ready');
    this.error.set(undefined);
  }

  private show(request: PanelRequest): void {
    const isChosen = (request.manifest ?? request.webpackageId ?? null) !== null;
    this.clear();
    this.status.set(isChosen ? 'loading' : 'idle');
    this.error.set(undefined);
    this.page.refreshSoon();
    if (!isChosen) return;

    const loading = (this.loading = new Subscription());
    const done = this.tasks.add();
    const turn = this.loader.takeTurn(this.element);
    loading.add(done);
    loading.add(() => turn.pass());
    const fail = (cause: unknown): void => {
      if (loading.closed) return;
      this.error.set(cause instanceof Error ? cause : new Error(messageOf(cause)));
      this.status.set('error');
      this.page.refreshSoon();
      done();
      this.report(cause);
    };
    this.load(request, turn, fail)
      .finally(() => turn.pass())
      .then((blueprint) => loading.closed || this.build(blueprint))
      .then(done, fail);
  }

  private async load(request: PanelRequest, turn: Turn, late: Report): Promise<Blueprint> {
    const asked = await loadRequestOf(request, this.store, this.report);
    const blueprint = blueprintOf(
      asked.component,
      await this.loader.load(asked, turn, this.report),
    );
    if (!blueprint.compound && blueprint.tag !== this.element.localName) {
      throw new Error(
        `"${blueprint.tag}" is no compound. Show it as <${blueprint.tag} cubx-webpackage-id="…">.`,
      );
    }
    const { customElements } = this.element.ownerDocument.defaultView as Window;
    await whenDefined(elementTagsOf(blueprint), customElements, this.aux, late);
    return blueprint;
  }

  private build(blueprint: Blueprint): void {
    // An elementary is this very element, whose own control must be found behind ours.
    this.aux.attachControl(this.element, ownControlOf(this.element));
    try {
      this.assembly = new Assembly(this.element, blueprint, this.context);
    } finally {
      this.aux.attachControl(this.element, this.control);
    }
    this.page.refreshSoon();
  }

  private clear(): void {
    // A button that is pressed sends its release now, while there is a connection to carry it.
    this.aux.releaseButtons(this.element);
    this.loading.unsubscribe();
    this.control.show(undefined);
    this.assembly?.close();
    this.assembly = undefined;
  }
}
