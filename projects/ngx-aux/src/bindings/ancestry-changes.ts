import { Injectable, inject } from '@angular/core';
import { Subject } from 'rxjs';
import { parentOf } from '../controls/ancestry';
import { triggerUpdatePrefix } from '../prefix/prefix';
import { afterCheck } from '../rendering/after-check';
import { AuxRendering } from '../rendering/aux-rendering';

/**
 * Tells bindings when their ancestors have changed: once for each check, and at its end, so that
 * none sees a prefix that is half changed or a view that is not yet in its place.
 */
@Injectable({ providedIn: 'root' })
export class AncestryChanges {
  /** Emits the root of each subtree that has been told. */
  readonly told = new Subject<Element>();

  private readonly rendering = inject(AuxRendering);
  private readonly changed = new Map<Element, Set<string | undefined>>();

  constructor() {
    this.rendering.elements.inserted = (node) => {
      if (node.nodeType === node.ELEMENT_NODE && node.isConnected) this.below(node as Element);
    };
  }

  /** What `root` passes down has changed: under one prefix handle, if that is given. */
  below(root: Element, handle?: string): void {
    this.changed.set(root, (this.changed.get(root) ?? new Set<string | undefined>()).add(handle));
    afterCheck(this.rendering, this.tell);
  }

  private readonly tell = (): void => this.rendering.zone.runOutsideAngular(() => this.tellAll());

  private tellAll(): void {
    const changed = new Map(this.changed);
    this.changed.clear();
    for (const [root, handles] of changed) {
      for (const handle of handles) {
        let above = parentOf(root);
        while (above && !changed.get(above as Element)?.has(handle)) above = parentOf(above);
        if (above) continue;
        triggerUpdatePrefix(root, handle);
        this.told.next(root);
      }
    }
  }
}
