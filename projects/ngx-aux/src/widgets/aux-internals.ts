import { AuxWidget } from './aux-widget';

// Every private name of AUX that ngx-aux touches is declared here.

export interface InternalElement extends HTMLElement {
  auxWidget?: InternalWidget;
  /** Called whenever the element enters or leaves the document. */
  _auxParentChanged(): void;
  /** Joins a parent widget in the way that this kind of element needs, and returns the undo. */
  _attachToParent(parent: AuxWidget | null): (() => void) | undefined;
  /** Parses an attribute, running it as code if it asks for that, and sets the option. */
  _auxAttributeChanged(): void;
  _auxAttributes: Map<string, string>;
  /** Parses `_auxAttributes`, for the constructor. */
  auxOptions(widgetClass: InternalWidgetClass): Record<string, unknown>;
}

export interface InternalWidgetClass {
  getOptionTypes(): Record<string, string | undefined>;
  getDefaultOptions(): Record<string, unknown>;
}

export interface InternalWidget extends AuxWidget {
  readonly parent?: InternalWidget | null;
  setParent(parent: AuxWidget | null | undefined): void;
  /** The ordered children of `aux-pages` and `aux-buttons`. */
  pages?: Partial<ChildList>;
  buttons?: Partial<ChildList>;
  /** The drag in progress on a slider, which never sets `interacting`. */
  drag?: { dragging(): boolean };
  /** The part of a scroller that scrolls. */
  scrollhide?: AuxWidget;
  /** A modal dialog's backdrop, which stands beside the dialog. */
  _modal?: Element;
  invalidate(option: string): void;
  /** The select inside a combobox. */
  select?: InternalWidget;
  /** A select's list, which stands in the body while it is open. */
  _list?: Element;
  _globalTouchStart?: EventListener;
}

export interface ChildList {
  list: AuxWidget[];
  sortByDOM(): void;
}

export interface InternalElementClass {
  new (): InternalElement;
  readonly observedAttributes: readonly string[];
}
