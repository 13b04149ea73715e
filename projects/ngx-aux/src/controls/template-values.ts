import { ControlOption } from './control';

const TEMPLATE_VALUES = Symbol();
const WATCHER = Symbol();

type Templated = Element & {
  [TEMPLATE_VALUES]?: Map<string, TemplateValue>;
  [WATCHER]?: (name: string) => unknown;
};

/** Tells the element's control of each property that its template sets. */
export function watchTemplate(element: Templated, changed: (name: string) => unknown): void {
  element[WATCHER] = changed;
}

/** Call when the template has just set this property or attribute. */
export function templateChanged(element: Templated, name: string): void {
  element[TEMPLATE_VALUES]?.get(name)?.retake();
  element[WATCHER]?.(name);
}

/** Makes `value` what the option shows while no target has one, and leaves what it shows now. */
export function setFallback(element: Element, name: string, value: unknown): void {
  const template = (element as Templated)[TEMPLATE_VALUES]?.get(name);
  if (template) template.putBack = () => template.option.set(value);
}

/** What an option shows while no target has a value for it. It lives as long as the element. */
export class TemplateValue {
  /** Whether the option shows something else: a target's value, or the user's. */
  isCovered = false;

  putBack: () => void;

  private constructor(readonly option: ControlOption) {
    this.putBack = option.snapshot();
  }

  /** The first call for an option must come before any target's value is set on it. */
  static of(element: Templated, name: string, option: ControlOption): TemplateValue {
    const values = (element[TEMPLATE_VALUES] ??= new Map<string, TemplateValue>());
    const value = values.get(name) ?? new TemplateValue(option);
    values.set(name, value);
    return value;
  }

  static restore(element: Templated, name: string): void {
    element[TEMPLATE_VALUES]?.get(name)?.restore();
  }

  /** The option has just been given the template's new value. */
  retake(): void {
    this.putBack = this.option.snapshot();
  }

  restore(): void {
    if (!this.isCovered) return;
    this.isCovered = false;
    this.putBack();
  }
}
