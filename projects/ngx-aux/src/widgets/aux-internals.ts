import { Unsubscribable } from 'rxjs';
import { AuxWidget } from './aux-widget';

// Every private name of AUX that ngx-aux touches is declared here.

export interface InternalElement extends HTMLElement {
  auxWidget?: InternalWidget;
  /** Called whenever the element enters or leaves the document. */
  _auxParentChanged(): void;
  /** Joins a parent widget in the way that this kind of element needs, and returns the undo. */
  _attachToParent(parent: AuxWidget | null): (() => void) | undefined;
  /** The undo of what AUX has attached by itself, or waits to. */
  _detachFromParent?: (() => void) | null;
  /** Called with the attributes of the `aux-options` that the element names. */
  _auxUpdateAttributes(shared: Map<string, string> | null): void;
  /** Parses an attribute, running it as code if it asks for that, and sets the option. */
  _auxAttributeChanged(): void;
  _auxAttributes: Map<string, string>;
  /** Parses `_auxAttributes`, for the constructor. */
  auxOptions(widgetClass: InternalWidgetClass): Record<string, unknown>;
}

export interface InternalWidgetClass {
  getOptionTypes(): Record<string, string | undefined>;
  getDefaultOptions(): Record<string, unknown>;
  getRenderers(): RenderTask[];
}

export interface InternalWidget extends AuxWidget {
  readonly parent?: InternalWidget | null;
  readonly options: Record<string, unknown>;
  setParent(parent: AuxWidget | null | undefined): void;
  /** The ordered children of `aux-pages` and `aux-buttons`. */
  pages?: Partial<ChildList>;
  buttons?: Partial<ChildList>;
  emit(event: string, ...args: unknown[]): unknown;
  /** Returns the function that ends it. */
  subscribe(event: string, handler: () => unknown): () => void;
  once(event: string, handler: () => unknown): unknown;
  /** The handlers that all widgets of its class share. */
  getStaticEvents(): Record<string, unknown>;
  /** These count, and set `interacting` while any has started. */
  startInteracting(): void;
  stopInteracting(): void;
  /** Called whenever the widget measures itself. */
  resize(): void;
  drawOnce(work: () => void): void;
  getFocusTargets(): Element[];
  getRoleTarget(): Element;
  /** The child that has a knob's range. */
  getRange?(): InternalRange;
  /** Listens on the focus targets, and makes steps of the keys. */
  readonly _onfocuskeydown: EventListener;
  /** Sets the value, or both ends of a spread, to what a double click restores. */
  reset(): unknown;
  /** The module that turns the wheel into values. */
  scroll?: Pick<AuxWidget, 'get' | 'on'> & { hasEventListeners(event: string): boolean };
  /** How a chart's handle takes the wheel. */
  onWheel?: unknown;
  /** What the handles of a fader or a spread run in. */
  _track?: Element;
  /** The handle of a spread's lower end. */
  _lower?: Element;
  range_x?: InternalRange;
  range_y?: InternalRange;
  range_z?: InternalRange;
  drag?: InternalDrag;
  /** Only an `aux-drag3d` has it. */
  drag_z?: unknown;
  /** The child that draws a scale, with a range of its own. */
  scale?: unknown;
  /** The fields that show the widget's value, or a spread's ends. */
  value?: unknown;
  valuelower?: unknown;
  valueupper?: unknown;
  /** The part of a scroller that scrolls. */
  scrollhide?: AuxWidget;
  /** The elements that a scroller will move there. */
  __elementChildren?: Element[];
  invalidate(option: string): void;
  /** A select's entries. */
  readonly entries?: readonly AuxWidget[];
  /** The select inside a combobox. */
  select?: InternalWidget;
  /** A select's list, which stands in the body while it is open. */
  readonly _list?: Element;
  readonly _input?: HTMLInputElement;
  /** Where a label writes. */
  readonly _text?: Text;
  /** Only in versions that look up what an object option leaves out as they use it. */
  getObjectEntry?: unknown;
  label?: AuxWidget | null;
  /** The handle for a compressor's ratio. */
  ratio?: AuxWidget | null;
  /** The channels of a multimeter. */
  meters?: InternalWidget[];
  /** The knob of a value knob. */
  knob?: InternalWidget;
  /** What draws a knob. */
  circular?: AuxWidget;
}

export interface InternalSelect extends InternalWidget {
  readonly _list: Element;
  /** Closes the list on a press elsewhere. */
  _globalTouchStart: EventListener;
  /** Only in versions that take the focus back just from an open list. */
  readonly _focus_element_timer?: unknown;
}

/** A tree, a matrix or its grid, with what it has subscribed to in its data model. */
export interface InternalModelUser {
  /** Of a tree. */
  readonly virtualtreeview_subs?: Unsubscribable;
  readonly entries?: readonly (AuxWidget & { readonly data_subscriptions?: Unsubscribable })[];
  /** Of a matrix, and of its grid. */
  readonly connectionview?: object;
  readonly connectionview_subs?: Unsubscribable;
}

export interface InternalDialog extends InternalWidget {
  /** The backdrop, which stands beside the dialog while that is modal. */
  readonly _modal: Element;
}

/** The module that follows a drag. Its `state` is true meanwhile. */
export interface InternalDrag extends Pick<AuxWidget, 'get' | 'set' | 'on'> {
  /** A chart's handle has only `node`. */
  readonly options: {
    readonly node: Element;
    readonly direction: string;
    range(): InternalRange;
    get(): number;
    set(value: number): void;
  };
  /** Where a knob's drag has got to, in px: in AUX 1.2, and later. */
  start_pos: number;
  _position: number;
  /** The drag that is under way. */
  state(): DragState | null | undefined;
  cancelDrag(event: undefined): void;
}

/** One drag. Its distances are x and y, in px. */
export interface DragState {
  readonly current: MouseEvent | TouchEvent;
  /** Only a finger's drag has it. */
  readonly stouch?: unknown;
  /** Where a chart's handle was when it began. */
  x?: number;
  y?: number;
  /** Ours: the distance so far, with each move at its own rate. */
  way?: number[];
  /** Since the last move. */
  prevDistance(): number[];
  /** Since the start. */
  vDistance(): number[];
  distance(): number;
}

/** What has a `min` and a `max`: a widget, a part of one, or a chart's axis. */
export interface InternalRange extends Pick<AuxWidget, 'get' | 'set' | 'on'> {
  readonly options: Record<'min' | 'max' | 'step' | 'basis' | 'shift_up' | 'shift_down', number> & {
    readonly base?: number | false;
    readonly snap: number | number[];
    readonly clip: boolean;
    readonly reverse: boolean;
    /** Breakpoints are all positions, and then all values. */
    readonly scale: string | number[];
    readonly snap_module: { snap(value: number): number };
    /** A coefficient is a position from 0 to 1. */
    readonly transformation: Record<
      'valueToBased' | 'valueToCoef' | 'valueToPixel' | 'coefToValue' | 'pixelToValue',
      (from: number, size?: number) => number
    >;
  };
}

export interface InternalMeter extends InternalWidget {
  readonly options: Record<'value' | 'top' | 'min' | 'max' | 'falling', number>;
  drawMeter(): unknown;
  /** How far it has fallen from its last reading. */
  effectiveValue?(): unknown;
}

export interface RenderTask {
  readonly phase: number;
  readonly dependencies: readonly (string | symbol)[];
  run(): unknown;
}

export interface InternalButton extends InternalWidget {
  __touch_id: number | false;
  __keydown?: boolean;
  /** The timer of its `delay`, or -1. */
  __delayed_to: number;
}

/** An `aux-value`, or the like inside another widget. */
export interface InternalField extends InternalWidget {
  readonly _input: HTMLInputElement;
  readonly __editing: boolean;
}

export interface ChildList {
  list: AuxWidget[];
  sortByDOM(): void;
}

export interface InternalElementClass {
  new (): InternalElement;
  readonly observedAttributes: readonly string[];
}
