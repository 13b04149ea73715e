import { Injectable, NgZone, PendingTasks, inject } from '@angular/core';
import { ɵAuxPage as AuxPage } from 'ngx-aux';
import { AuxPanelsConfig } from '../config';
import { DUPLICATE_CONNECTION } from '../errors';
import { IdIndex, IdWatcher } from './ids';
import { RankedInit, applyInit, byPrecedence } from './inits';
import { PageConnection } from './page-connection';
import { PageEntry, inDocumentOrder } from './page-entry';
import { Part } from './part';
import { PlainParts } from './plain-parts';
import { Traffic } from './traffic';
import { Connection } from './wire';

/** An element of the page whose component comes from a manifest. */
export interface PagePanel {
  readonly element: Element;
  readonly assembly?: { readonly part: Part; readonly inits: readonly RankedInit[] };
  status(): string;
  /** Called once its connections stand and its inits have been applied. */
  open(): void;
}

interface PageInit extends PageEntry {
  readonly slot: string;
  readonly value: unknown;
  appliedTo?: Part;
}

/** Starts the page's panels and tags in order: connections, inits from the inside out, bindings. */
@Injectable({ providedIn: 'root' })
export class PageWiring {
  private readonly aux = new AuxPage();
  private readonly tasks = inject(PendingTasks);
  private readonly traffic = inject(Traffic);
  private readonly zone = inject(NgZone);

  private readonly panels = new Map<Element, PagePanel>();
  private readonly connections = new Set<PageConnection>();
  private readonly inits = new Set<PageInit>();
  private readonly lists = new WeakSet<Element>();
  private readonly starters = new Map<Element, () => void>();
  private readonly plainParts = new PlainParts(this.aux, () => this.refreshSoon());
  private readonly ids = new IdWatcher(() => {
    const index = new IdIndex();
    if ([...this.connections].some((it) => it.locate(index))) this.refreshSoon();
  });
  private blockers = 0;
  private isScheduled = false;

  /** Like the other `add` methods, gives the function that undoes it. */
  addPanel(panel: PagePanel): () => void {
    this.panels.set(panel.element, panel);
    return () => {
      this.panels.delete(panel.element);
      this.refreshSoon();
    };
  }

  addInit(init: PageInit): () => void {
    this.inits.add(init);
    this.refreshSoon();
    return () => void this.inits.delete(init);
  }

  addConnection(entry: PageEntry, connection: Connection, config: AuxPanelsConfig): () => void {
    const { traffic, connections } = this;
    const added = new PageConnection(entry, connection, { config, traffic, report: entry.report });
    connections.add(added);
    this.refreshSoon();
    return () => {
      added.close();
      connections.delete(added);
      if (connections.size === 0) this.ids.stop();
    };
  }

  addList(list: Element): void {
    this.lists.add(list);
  }

  /** Whether it is a panel or a list of tags. */
  knows(element: Element): boolean {
    return this.panels.has(element) || this.lists.has(element);
  }

  /** Calls `started` once the element has its connections, inits and bindings. */
  whenStarted(element: Element, started: () => void): void {
    this.starters.set(element, started);
    this.refreshSoon();
  }

  /** Starts nothing until `work` is over, since it may define hooks and elements. */
  waitFor(work: Promise<unknown>): void {
    const done = this.tasks.add();
    this.blockers++;
    void work.finally(() => {
      this.blockers--;
      this.refreshSoon();
      done();
    });
  }

  refreshSoon(): void {
    if (this.isScheduled || !this.aux.isBrowser) return;
    this.isScheduled = true;
    this.zone.runOutsideAngular(() =>
      queueMicrotask(() => {
        this.isScheduled = false;
        if (this.blockers === 0) this.refresh();
      }),
    );
  }

  private refresh(): void {
    const connections = this.distinctConnections();
    const index = new IdIndex();
    for (const connection of connections) connection.locate(index);
    this.ids.watch(connections.map(({ entry }) => entry.owner));
    const waiting = this.waitingElements(connections);
    const starting = [...this.panels.values()].filter(
      (panel) => panel.assembly && panel.status() !== 'ready' && !waiting.has(panel.element),
    );
    const partOf = (element: Element, entry: PageEntry): Part | undefined => {
      const panel = this.panels.get(element);
      if (!panel) return this.plainParts.of(element, entry);
      return panel.status() === 'ready' || !waiting.has(element) ? panel.assembly?.part : undefined;
    };

    for (const connection of connections) connection.update(partOf);
    starting
      .flatMap((panel) => panel.assembly?.inits ?? [])
      .sort(byPrecedence)
      .forEach((init) => applyInit(init, this.traffic));
    for (const connection of connections) connection.wire?.catchUp();
    this.applyInits((init) => (waiting.has(init.owner) ? undefined : partOf(init.owner, init)));
    for (const panel of starting) panel.open();
    this.tellStarted(waiting);
  }

  private tellStarted(waiting: ReadonlySet<Element>): void {
    const isWaiting = (it: Element | null): boolean =>
      it !== null && (waiting.has(it) || isWaiting(it.parentElement));
    for (const [element, started] of [...this.starters]) {
      if (isWaiting(element)) continue;
      this.starters.delete(element);
      // What it sets as it starts gives way to bindings, as an init does.
      this.traffic.during({ isInit: true }, started);
    }
  }

  private applyInits(partOf: (init: PageInit) => Part | undefined): void {
    const due = [...this.inits].filter(
      (init) => (partOf(init) ?? init.appliedTo) !== init.appliedTo,
    );
    for (const init of due.sort(inDocumentOrder)) {
      init.appliedTo = partOf(init);
      applyInit({ ...init, part: init.appliedTo as Part }, this.traffic);
    }
  }

  /** Not when a tag is added, for it may be taking over the id of one that is about to go. */
  private distinctConnections(): PageConnection[] {
    const ids = new Map<Element, Set<string>>();
    for (const it of this.connections) {
      const taken = ids.get(it.entry.owner) ?? new Set();
      if (taken.has(it.connection.connectionId)) {
        it.close();
        this.connections.delete(it);
        it.entry.report(DUPLICATE_CONNECTION);
      }
      ids.set(it.entry.owner, taken.add(it.connection.connectionId));
    }
    return [...this.connections];
  }

  /** Whatever is connected to a panel that still loads, so that their inits keep their order. */
  private waitingElements(connections: readonly PageConnection[]): Set<Element> {
    const loading = [...this.panels.values()].filter(
      (panel) => panel.status() === 'loading' && !panel.assembly,
    );
    const waiting = new Set(loading.map((panel) => panel.element));
    const neighbours = new Map<Element, Set<Element>>();
    const join = (one: Element, other: Element): unknown =>
      neighbours.set(one, (neighbours.get(one) ?? new Set<Element>()).add(other));
    for (const { entry, target } of waiting.size > 0 ? connections : []) {
      if (!target) continue;
      join(entry.owner, target);
      join(target, entry.owner);
    }
    for (const element of waiting) neighbours.get(element)?.forEach((it) => waiting.add(it));
    return waiting;
  }
}
