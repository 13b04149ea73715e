import { isDevMode } from '@angular/core';
import { attempt } from '../errors';
import { IdIndex, idOf } from './ids';
import { PageEntry } from './page-entry';
import { Part } from './part';
import { Connection, Wire, WireContext } from './wire';

/** How long a destination may take to appear before a warning says so, in ms. */
const PATIENCE = 2000;

/** A tag's connection, whose ends may load, be rebuilt, come and go. */
export class PageConnection {
  /** The element that the destination's id now names. */
  target?: Element;
  wire?: Wire;

  private source?: Part;
  private destination?: Part;
  private readonly warning?: ReturnType<typeof setTimeout>;

  constructor(
    readonly entry: PageEntry,
    readonly connection: Connection,
    private readonly context: WireContext,
  ) {
    // No error, because it may be meant to come later.
    const message = `Connection "${connection.connectionId}" has not found an element with the id "${this.id}" yet.`;
    if (isDevMode()) this.warning = setTimeout(() => console.warn(message), PATIENCE);
  }

  /** Looks for the destination, unless it is still there, and tells whether that is another now. */
  locate(index: IdIndex): boolean {
    const { target, id } = this;
    const { owner } = this.entry;
    if (target?.isConnected && idOf(target) === id) return false;
    this.target = index.nearest(owner, id);
    if (this.target) clearTimeout(this.warning);
    return this.target !== target;
  }

  /** @param partOf Gives nothing for an element that is not ready. */
  update(partOf: (element: Element, entry: PageEntry) => Part | undefined): void {
    const { entry, target } = this;
    const source = partOf(entry.owner, entry);
    const destination = target && partOf(target, entry);
    const isNew = source !== this.source;
    if (isNew) {
      this.wire?.close();
      this.wire =
        source && attempt(entry.report, () => new Wire(this.connection, source, this.context));
    }
    if (isNew || destination !== this.destination) {
      attempt(entry.report, () => this.wire?.leadTo(destination));
    }
    [this.source, this.destination] = [source, destination];
  }

  close(): void {
    clearTimeout(this.warning);
    this.wire?.close();
  }

  private get id(): string {
    return this.connection.destination.memberIdRef as string;
  }
}
