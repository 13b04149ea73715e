import { DOCUMENT, Injectable, inject } from '@angular/core';
import { ɵAuxRendering as AuxRendering } from 'ngx-aux';
import { PageWiring } from '../wiring/page-wiring';
import { Elementary, ElementaryHost } from './host';

/** Knows the page's elementaries by tag, and loads `CubxComponent` for the first that needs it. */
@Injectable({ providedIn: 'root' })
export class Elementaries implements ElementaryHost {
  private readonly document = inject(DOCUMENT);
  private readonly page = inject(PageWiring);
  private readonly rendering = inject(AuxRendering);
  private readonly byTag = new Map<string, Elementary>();

  /** Call it before the elementary's script runs. The first for a tag stays, as its definition does. */
  add(tag: string, elementary: Elementary): void {
    if (!this.byTag.has(tag)) this.byTag.set(tag, elementary);
  }

  async loadRuntime(): Promise<void> {
    const { installCubxComponent } = await import('./runtime/cubx-component');
    installCubxComponent(this.document.defaultView as Window, this);
  }

  find(tag: string): Elementary | undefined {
    return this.byTag.get(tag);
  }

  filled(element: Element): void {
    this.rendering.elements.adoption.adoptInside(element);
  }

  whenStarted(element: Element, started: () => void): void {
    this.page.whenStarted(element, started);
  }

  outsideAngular(work: () => void): void {
    this.rendering.zone.runOutsideAngular(work);
  }

  report(error: unknown): void {
    this.rendering.report(error);
  }
}
