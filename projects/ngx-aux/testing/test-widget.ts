import {
  AuxElement,
  AuxWidget,
  bindingFromComponent,
  ɵdescribeElement as describeElement,
  ɵdescribeValue as describeValue,
} from 'ngx-aux';

/** An AUX widget under a test's hand. It needs no layout, and so no browser. */
export interface AuxTestWidget {
  /** The widget's element. */
  readonly element: Element;
  /** Reads an option, by default `value`. */
  get(option?: string): unknown;
  /** Takes hold of the widget, as a press of the pointer does. */
  grab(): void;
  /** Changes an option as the user, by default `value`. False if that was prevented or disabled. */
  move(value: unknown, option?: string): boolean;
  /** Lets go of the widget. */
  release(): void;
  /** Grabs the widget, moves its `value` through each of these, and releases it. */
  drag(...values: unknown[]): void;
}

/** The AUX widget of an element, or the first that `selector` finds in an element or a fixture. */
export function testWidget(
  within: Element | { readonly nativeElement: Element },
  selector?: string,
): AuxTestWidget {
  const root = within && 'nativeElement' in within ? within.nativeElement : within;
  if (!root?.querySelector) {
    throw new TypeError(`testWidget takes an element or a fixture, not ${describeValue(within)}.`);
  }
  const element = selector === undefined ? root : root.querySelector(selector);
  if (!element) {
    throw new Error(`testWidget: Nothing matches "${selector}". Await fixture.whenStable() first.`);
  }
  const widget = (element as Partial<AuxElement>).auxWidget;
  if (widget) return new TestWidget(element, widget);
  throw new Error(
    `testWidget: ${describeElement(element)} is no AUX widget. Check the selector, and that the test imports '@deutschesoft/aux-widgets/src/index.sideeffects.js'.`,
  );
}

interface SelectWidget extends AuxWidget {
  indexByValue(value: unknown): number;
  valueByIndex(index: unknown): unknown;
}

function isSelect(widget: AuxWidget): widget is SelectWidget {
  return 'indexByValue' in widget;
}

class TestWidget implements AuxTestWidget {
  constructor(
    readonly element: Element,
    private readonly widget: AuxWidget,
  ) {}

  get(option = 'value'): unknown {
    return this.widget.get(this.checked(option));
  }

  grab(): void {
    if (!this.get('disabled')) this.widget.set('interacting', true);
  }

  move(value: unknown, option = 'value'): boolean {
    const { widget } = this;
    this.checked(option);
    if (this.get('disabled')) return false;
    if (!isSelect(widget) || !['value', 'selected'].includes(option)) {
      return widget.userset(option, value);
    }
    // A click on an entry changes both, in this order.
    const index = option === 'value' ? widget.indexByValue(value) : value;
    if (index === -1) {
      throw new RangeError(
        `${describeElement(this.element)} has no entry ${describeValue(value)}.`,
      );
    }
    return widget.userset('selected', index) && widget.userset('value', widget.valueByIndex(index));
  }

  release(): void {
    this.widget.set('interacting', false);
  }

  drag(...values: unknown[]): void {
    this.grab();
    for (const value of values) this.move(value);
    this.release();
  }

  /** Throws for an option that the widget does not have, and suggests the nearest. */
  private checked(option: string): string {
    bindingFromComponent(this.element, option, { readonly: true });
    return option;
  }
}
