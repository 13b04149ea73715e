import { DOCUMENT, DestroyRef, Injectable, NgZone, inject } from '@angular/core';
import { ɵAuxPage as AuxPage, ɵControl as Control } from 'ngx-aux';
import { runtimeIdOf } from '../compounds/runtime-id';
import { setOwnControl } from '../wiring/controls';
import { PageWiring } from '../wiring/page-wiring';
import { Elementary, ElementaryHost } from './host';
import { UnbuiltElements } from './unbuilt-elements';

/** Knows the page's elementaries by tag, and loads `CubxComponent` for the first that needs it. */
@Injectable({ providedIn: 'root' })
export class Elementaries implements ElementaryHost {
  private readonly document = inject(DOCUMENT);
  private readonly page = inject(PageWiring);
  private readonly aux = new AuxPage();
  private readonly zone = inject(NgZone);
  private readonly byTag = new Map<string, Elementary>();

  readonly unbuilt = new UnbuiltElements(
    (element) => this.isBuilt(element),
    (error) => this.report(error),
  );

  constructor() {
    inject(DestroyRef).onDestroy(() => this.unbuilt.stop());
  }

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

  runtimeIdOf(element: Element): string {
    return runtimeIdOf(element, this.find(element.localName)?.componentId ?? element.localName);
  }

  setControl(element: Element, control: Control): void {
    setOwnControl(element, control, this.aux);
  }

  filled(element: Element): void {
    this.aux.adoptInside(element);
  }

  whenStarted(element: Element, started: () => void): void {
    this.page.whenStarted(element, () => {
      started();
      if (element.isConnected) this.unbuilt.watch(element);
    });
  }

  outsideAngular(work: () => void): void {
    this.zone.runOutsideAngular(work);
  }

  report(error: unknown): void {
    this.aux.report(error);
  }

  private isBuilt(element: Element): boolean {
    return (
      this.page.knows(element) ||
      element.hasAttribute('member-id-ref') ||
      this.aux.isComponentHost(element) ||
      customElements.get(element.localName) !== undefined
    );
  }
}
