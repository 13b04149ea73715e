import { inject } from '@angular/core';
import { Control } from '../controls/control';
import { AuxRendering } from '../rendering/aux-rendering';
import { adviceOnAuxTag } from '../widgets/missing-tags';
import { AUX_CONFIG, changeEventsOf } from './config';
import { ControlContext, attachControl, controlOf } from './control-of';

/**
 * What code that builds and joins elements by itself, as panels do, needs of the application. Make
 * it in an injection context, whose defaults its controls get.
 */
export class AuxPage {
  private readonly rendering = inject(AuxRendering);
  private readonly config = inject(AUX_CONFIG);

  get isBrowser(): boolean {
    return this.rendering.isBrowser;
  }

  /** Resolves once `provideAux` has imported AUX, if it does that. */
  get loaded(): Promise<unknown> {
    return this.rendering.loaded;
  }

  /** Makes AUX elements work, as `provideAux` does. */
  install(): void {
    this.rendering.install();
  }

  /** The control that the element's directives have too. */
  controlOf(element: Element, report: ControlContext['report']): Control {
    const changeEvents = changeEventsOf(this.config, element.localName);
    return controlOf(element, { changeEvents, report });
  }

  /** Replaces that control, and returns the one before. With none, the element's tag decides again. */
  attachControl(element: Element, control: Control | undefined): Control | undefined {
    return attachControl(element, control);
  }

  isComponentHost(element: Element): boolean {
    return this.rendering.elements.isComponentHost(element);
  }

  /** Has it reported if the element's tag is not defined soon. */
  expectDefinition(element: Element): void {
    this.rendering.elements.expectDefinition(element);
  }

  /** What to do about a tag that is not defined, if it is one of AUX's or nearly so. */
  adviceOn(tag: string): string {
    return adviceOnAuxTag(tag);
  }

  /** Takes care of the widgets that have been put into the element without Angular. */
  adoptInside(element: Element): void {
    this.rendering.elements.adoption.adoptInside(element);
  }

  /** A button in the element that is pressed sends its release now. */
  releaseButtons(element: Element): void {
    this.rendering.elements.gestures.release(element);
  }

  report(error: unknown): void {
    this.rendering.report(error);
  }
}
