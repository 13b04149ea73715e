import { isInDisabledFieldset } from '../controls/disabled-fieldset';
import { hasMethod } from '../errors/checks';

/** The part of an AUX widget (`element.auxWidget`) that ngx-aux relies on. */
export interface AuxWidget {
  /** What the widget draws into. For a band or a select entry this is not its tag. */
  readonly element: Element;
  readonly parent?: AuxWidget | null;
  get(option: string): unknown;
  set(option: string, value: unknown): unknown;
  /** Changes an option as the user would. Returns false if that was prevented. */
  userset(option: string, value: unknown): boolean;
  getDefault(option: string): unknown;
  getOptionType(option: string): string | undefined;
  on(event: string, handler: (...args: never[]) => unknown): void;
  off(event: string, handler: (...args: never[]) => unknown): void;
  getChildren(): readonly AuxWidget[];
  triggerResize(): void;
  isDrawn(): boolean;
  enableDraw(): void;
  disableDraw(): void;
}

/** The widget of an AUX element that has been defined and built. */
export function widgetOf(node: EventTarget): AuxWidget | undefined {
  return (node as { auxWidget?: AuxWidget }).auxWidget;
}

export function isWidget(value: unknown): value is AuxWidget {
  return hasMethod(value, 'getOptionType');
}

/** The widget's table of options, from name to type. */
export function optionTypesOf(widget: AuxWidget): Record<string, string | undefined> {
  const widgetClass = widget.constructor as unknown as { getOptionTypes(): Record<string, string> };
  return widgetClass.getOptionTypes();
}

/** AUX also takes any `aria_` option, without listing it. */
export function hasOption(widget: AuxWidget, option: string): boolean {
  return Object.hasOwn(optionTypesOf(widget), option) || option.startsWith('aria_');
}

/** Whether the widget is disabled: by its own option, by a parent's, or by a fieldset. */
export function isDisabled(widget: AuxWidget): boolean {
  for (let it: AuxWidget['parent'] = widget; it; it = it.parent)
    if (it.get('disabled')) return true;
  return isInDisabledFieldset(widget.element);
}

/** Whether the widget has never been drawn. */
export function isUndrawn(widget: AuxWidget): boolean {
  return !widget.element.classList.contains('aux-widget');
}
