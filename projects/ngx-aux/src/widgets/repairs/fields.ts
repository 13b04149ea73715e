import { draftsIn } from '../../controls/typing';
import { asNumber } from '../../values/as-number';
import { InternalField, InternalWidget } from '../aux-internals';
import { AuxWidget } from '../aux-widget';
import { OptionWriter } from '../option-writer';
import { rangeOf } from '../ranges';

/** The widget event by which a field's owner tells of a draft. */
export const DRAFT_EVENT = 'ngx_aux_draft';

const UNIT = /\s*(dB\w*|Hz|ms|s|%|°)$/i;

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
    const userset = field.userset.bind(field);
    this.owner = parent?.value === field ? parent : field;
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
    draftsIn(field._input, () => !Number.isNaN(this.read())).subscribe(({ step }) => {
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
    const value =
      field.get('set') === field.getDefault('set') ? readNumber(text, first.text) : parsed;
    const [min, max] = ['min', 'max'].map((end) => rangeOf(this.owner).get(end) as number);
    const isOutside =
      Number.isFinite(value) && ((value as number) < min || (value as number) > max);
    return isOutside ? NaN : value;
  }
}

function isDisabled(widget?: AuxWidget | null): boolean {
  return widget ? Boolean(widget.get('disabled')) || isDisabled(widget.parent) : false;
}

/** A number may have a decimal comma, and a usual unit or the one that the field showed. */
function readNumber(text: string, shown: string): number {
  const ownUnit = shown.replace(/^\D*[\d.,]*/, '').trim();
  const typed = text.trim();
  const bare = ownUnit && typed.endsWith(ownUnit) ? typed.slice(0, -ownUnit.length) : typed;
  return asNumber(bare.replace(UNIT, '').replace(',', '.').replace('−', '-'));
}
