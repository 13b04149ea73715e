import { AuxElement, AuxWidget } from 'ngx-aux';

export function widgetOf(element: Element): AuxWidget | undefined {
  return (element as Partial<AuxElement>).auxWidget;
}
