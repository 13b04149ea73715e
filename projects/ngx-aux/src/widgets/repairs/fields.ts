import { belongsToIme, draftsIn } from '../../controls/typing';
import { InternalField, InternalWidget } from '../aux-internals';
import { AuxWidget, isDisabled } from '../aux-widget';
import { OptionWriter } from '../option-writer';
import { rangeOf } from '../ranges';
import { readNumber } from './typed-numbers';

/** The widget event by which a field's owner tells of a draft. */
export const DRAFT_EVENT = 'ngx_aux_draft';

const EDITOR = Symbol();

export function isField(widget: AuxWidget): widget is InternalField {
  return '__editing' in widget;
}

/**
 * Reads what is typed into an `aux-value`, or a widget's own field. AUX would take `-3,5` for -3,
 * `6o` for 6, and 60 for the top of the range, and would send a field that nobody has typed in.
 */
export class FieldEditor {
  /** The widget whose value the field shows. */
  private readonly owner: InternalWidget;
  private first = { text: '', value: undefined as unknown };
  private isTyped = false;
  private hasSent = false;

  private constructor(private readonly field: InternalField) {
    const { parent } = field;
    const end = (['lower', 'upper'] as const).find((it) => parent?.[`value${it}`] === field);
    const owner = (this.owner = parent && (end || parent.value === field) ? parent : field);
    // A spread's fields would ask it for a `value`, which it does not have.
    const userset: AuxWidget['userset'] = end
      ? (_, value) => owner.userset(end, value)
      : field.userset.bind(field);
    field.userset = (option, value): boolean => {
      if (!field.__editing) return userset(option, value);
      const meant = this.read(value);
      if (Number.isNaN(meant)) return false;
      this.hasSent = true;
      OptionWriter.of(this.owner).forget();
      return userset(option, meant);
    };
    this.begin();
    // These listeners end with the field's own element.
    field._input.addEventListener('focus', () => this.begin());
    // It selects the text, and would go on to reset a fader.
    if (this.owner !== field)
      field._input.addEventListener('dblclick', (it) => it.stopPropagation());
    field._input.addEventListener('input', () => (this.isTyped = true), true);
    // AUX takes the release of Enter or Escape for the end of the typing.
    field._input.addEventListener('keyup', (it) => belongsToIme(it) && it.stopPropagation(), true);
    // AUX drops even a good text if the user leaves it without Enter.
    const isTaken = (_: unknown, key?: string): boolean =>
      (key === 'Enter' || this.hasSent) && !Number.isNaN(this.read());
    draftsIn(field._input, isTaken).subscribe(({ step }) => {
      // With `editmode="immediate"`, each keystroke has been sent.
      if (step === 'dropped' && this.hasSent) userset('value', this.first.value);
      this.owner.emit(DRAFT_EVENT, step);
    });
  }

  /** Call when the user comes to the field. */
  static of(field: InternalField & { [EDITOR]?: FieldEditor }): FieldEditor {
    return (field[EDITOR] ??= new FieldEditor(field));
  }

  /** Call after any widget was moved. The field loses the focus then, and not every browser says so. */
  checkFocus(): void {
    const { __editing, _input } = this.field;
    if (__editing && !_input.matches(':focus')) _input.dispatchEvent(new Event('blur'));
  }

  private begin(): void {
    this.first = { text: this.field._input.value, value: this.field.get('value') };
    this.isTyped = this.hasSent = false;
  }

  /** NaN for what must not be sent. An application's own `set` has made `parsed` of the text. */
  private read(parsed?: unknown): unknown {
    const { field, first } = this;
    const { value: text } = field._input;
    if ((!this.isTyped && text === first.text) || isDisabled(field)) return NaN;
    const { min, max } = rangeOf(this.owner).options;
    const isOutside = (value: unknown): boolean =>
      Number.isFinite(value) && ((value as number) < min || (value as number) > max);
    const { set, format } = field.options as Record<string, (from: unknown) => unknown>;
    if (set === field.getDefault('set')) {
      return readNumber(text, first.text, (it) => (isOutside(it) ? undefined : `${format(it)}`));
    }
    const value = parsed ?? (set && set.call(field, text));
    return isOutside(value) ? NaN : value;
  }
}
