import { AuxWidget } from './aux-widget';

/** Every widget tag of AUX 1.2, without its `aux-`. */
// prettier-ignore
export const AUX_WIDGET_NAMES = [
  'bitstring', 'button', 'buttons', 'chart', 'chart-graph', 'chart-handle', 'clock', 'colorpicker',
  'colorpickerdialog', 'combobox', 'compressor', 'confirmbutton', 'container', 'crossover',
  'crossover-band', 'dialog', 'drag3d', 'dynamics', 'equalizer', 'equalizer-band', 'expand',
  'expander', 'fader', 'fileselect', 'frame', 'frequencyresponse', 'gate', 'gauge', 'icon', 'knob',
  'label', 'levelmeter', 'limiter', 'marquee', 'matrix', 'meter', 'multimeter', 'navigation',
  'notification', 'notifications', 'page', 'pager', 'pages', 'panorama', 'phasemeter',
  'progressbar', 'reverb', 'root', 'scale', 'scrollarea', 'scroller', 'scrollhide', 'select',
  'select-entry', 'slider', 'spread', 'state', 'toggle', 'value', 'valuebutton', 'valueknob',
  'virtualtree', 'virtualtreeentry', 'widget',
] as const;

/** The tag of an AUX widget. */
export type AuxTag = `aux-${(typeof AUX_WIDGET_NAMES)[number]}`;

/** A widget event as the DOM sees it: its arguments are in `detail.args`. */
export type AuxEvent<Args extends unknown[] = unknown[]> = CustomEvent<{ args: Args }>;

/** An AUX element, whose user changes options to values of type `Value`. */
export interface AuxElement<Value = unknown> extends HTMLElement {
  readonly auxWidget: AuxWidget;
  addEventListener(
    type: 'useraction' | 'userset',
    listener: (event: AuxEvent<[option: string, value: Value]>) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: (event: AuxEvent) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

// prettier-ignore
type NumberTag = `aux-${
  | 'chart-handle' | 'crossover-band' | 'drag3d' | 'equalizer-band' | 'fader' | 'knob' | 'slider'
  | 'spread' | 'valuebutton' | 'valueknob'}`;
type BooleanTag = 'aux-toggle' | 'aux-expand';

type AuxTagNameMap = {
  [Tag in AuxTag]: AuxElement<
    Tag extends NumberTag ? number : Tag extends BooleanTag ? boolean : unknown
  >;
};

declare global {
  // Angular's template checker finds the type of `$event` and of `#references` here.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface HTMLElementTagNameMap extends AuxTagNameMap {}
}
