import { Subscription } from 'rxjs';
import { Control } from '../controls/control';
import { ElementControl } from '../controls/elements/element-control';
import { LateControl } from '../controls/late-control';
import { whenDefined } from '../controls/when-defined';
import { widgetOf } from '../widgets/aux-widget';
import { WidgetControl } from '../widgets/widget-control';

const CONTROL = Symbol();

type Controlled = Element & { [CONTROL]?: Control };

/** What the user of a control brings to it. */
export interface ControlContext {
  /** Events besides `input` and `change` by which the element announces a user's change. */
  readonly changeEvents?: readonly string[];
  /** Once this is closed, an element that is defined late is left alone. */
  readonly lifetime?: Subscription;
  /** Hears the errors that come late, as from an element that was not defined yet. */
  readonly report: (error: unknown, option: string) => void;
}

/**
 * Makes `control` the element's own, whatever its tag, and returns the one that it had. Call it
 * before any binding asks. With none, the element gets the control that its tag calls for again.
 */
export function attachControl(element: Element, control: Control | undefined): Control | undefined {
  const before = (element as Controlled)[CONTROL];
  (element as Controlled)[CONTROL] = control;
  return before;
}

export function hasControl(element: Controlled): boolean {
  return !!element[CONTROL];
}

/** The control for any element. One that is not defined yet is waited for. */
export function controlOf(element: Element, context: ControlContext): Control {
  const registry = element.ownerDocument.defaultView?.customElements;
  const tag = element.localName;
  if (!registry || !tag.includes('-') || registry.get(tag) || hasControl(element)) {
    registry?.upgrade(element);
    return definedControl(element, context);
  }

  const late = new LateControl(context.report);
  const waiting = whenDefined(registry, tag, () => late.resolve(controlOf(element, context)));
  context.lifetime?.add(waiting);
  return late;
}

/** All bindings on one element share its control, so that none mistakes another for the user. */
function definedControl(
  element: Controlled,
  { changeEvents = [], report }: ControlContext,
): Control {
  const widget = widgetOf(element);
  const control = (element[CONTROL] ??= widget
    ? new WidgetControl(widget, element)
    : new ElementControl(element, report));
  if (control instanceof ElementControl) {
    for (const type of changeEvents) control.changeEvents.add(type);
  }
  return control;
}
