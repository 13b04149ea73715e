import { AuxWidget } from './aux-widget';

/** `aux-select`, whose `value` only follows its `selected` index. */
export interface SelectWidget extends AuxWidget {
  readonly entries: readonly AuxWidget[];
  valueByIndex(index: unknown): unknown;
  indexByValue(value: unknown): number;
}

export function isSelect(widget: AuxWidget): widget is SelectWidget {
  return 'indexByValue' in widget;
}

export function isSelectEntry(widget: AuxWidget): boolean {
  return widget.get('role') === 'option';
}
