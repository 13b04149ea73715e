import { ɵControl as Control } from 'ngx-aux';
import { Report } from '../errors';
import { SlotDefinition } from '../manifest/manifest';

/** What an elementary's script does not say of it. */
export interface Elementary {
  /** `webpackage/artifact`. */
  readonly componentId: string;
  readonly slots: readonly SlotDefinition[];
  /** The URL of its artifact's folder. */
  readonly folder: string;
  readonly template?: HTMLTemplateElement;
  /** Makes a template of the HTML that its script gives. */
  templateFrom(html: string, report: Report): HTMLTemplateElement;
}

/** What `CubxComponent` needs of an application. */
export interface ElementaryHost {
  find(tag: string): Elementary | undefined;
  /** Gives the element its `runtime-id` attribute, unless it has one. */
  runtimeIdOf(element: Element): string;
  /** Makes `control` the one that the element's bindings and connections get. */
  setControl(element: Element, control: Control): void;
  /** Hears of an element whose template has just been put into it. */
  filled(element: Element): void;
  whenStarted(element: Element, started: () => void): void;
  outsideAngular(work: () => void): void;
  report(error: unknown): void;
}
