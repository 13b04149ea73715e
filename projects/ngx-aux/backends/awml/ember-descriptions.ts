import { AuxChoice, AuxDescription } from 'ngx-aux';
import { Observable, of, switchMap } from 'rxjs';
import { DescribePath, answersTo, rangeFrom } from './describing';

/** A parameter, as the Ember+ library has it. A provider may leave out any field. */
interface EmberParameter {
  readonly identifier?: string;
  readonly description?: string;
  readonly type?: string;
  readonly value?: unknown;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly step?: number;
  readonly factor?: number;
  readonly default?: unknown;
  readonly format?: string;
  readonly formula?: string;
  readonly access?: string;
  readonly enumeration?: string;
  readonly enumMap?: { readonly list?: readonly { entryString: string; entryInteger: number }[] };
  subscribePropertyChanged?(changed: (field: string) => void): () => void;
}

/** Describes `…/value`, which is the provider's own number, and `…/effectiveValue`, which AWML has converted. */
export const describeEmber: DescribePath = (device, path) => {
  const [, owner, field] = /^(.+)\/(value|effectiveValue)$/.exec(path) ?? [];
  if (!owner) return of(undefined);
  // The parameter itself is read, since AWML says nothing of a field that is left out.
  return answersTo<EmberParameter>(device, 'observeByPath', owner).pipe(
    switchMap(
      (parameter) =>
        new Observable<AuxDescription | undefined>((subscriber) => {
          const tell = (): void =>
            subscriber.next(parameter && describe(parameter, field === 'value'));
          tell();
          return parameter?.subscribePropertyChanged?.((changed) => changed === 'value' || tell());
        }),
    ),
  );
};

function describe(parameter: EmberParameter, isRaw: boolean): AuxDescription | undefined {
  const { description, identifier, access, value, type = typeof value } = parameter;
  const common = {
    name: description || identifier,
    readonly: access === 'read' || access === 'none',
  };
  const choices = choicesOf(parameter, isRaw);
  if (choices.length > 0) return { ...common, choices };
  if (type === 'boolean') return { ...common, type: 'switch' };
  if (type === 'string') return { ...common, type: 'text' };
  if (type === 'trigger') return { ...common, type: 'action' };
  return /integer|real|number|enum/.test(type)
    ? { ...common, ...describeNumber(parameter, isRaw) }
    : undefined;
}

function describeNumber(parameter: EmberParameter, isRaw: boolean): AuxDescription {
  const { minimum = NaN, maximum = NaN, type, format, formula } = parameter;
  const factor = parameter.factor || 1;
  // A formula is not run, so the number is not in the format's unit.
  const range = rangeFrom(minimum / factor, maximum / factor, formula ? undefined : unitIn(format));
  const { min = -Infinity, max = Infinity } = range;
  const isWhole = type === 'integer' || type === 'enum' || (!type && factor !== 1);
  const step = Math.abs((parameter.step || Number(isWhole)) / factor);
  const usual = typeof parameter.default === 'number' ? parameter.default / factor : NaN;
  return {
    ...range,
    step: step > 0 && step <= Math.abs(max - min) ? step : undefined,
    default: usual >= min && usual <= max ? usual : undefined,
    device: isRaw && factor !== 1 ? { factor } : undefined,
  };
}

function choicesOf({ enumeration, enumMap }: EmberParameter, isRaw: boolean): AuxChoice[] {
  const listed = enumeration
    ?.split('\n')
    .map((label, index) => ({ value: isRaw ? index : label, label }));
  const mapped = enumMap?.list?.map((it) => ({ value: it.entryInteger, label: it.entryString }));
  // A tilde hides an entry.
  const shown = ((enumeration ? listed : mapped) ?? []).filter(({ label }) => /^[^~]/.test(label));
  return [...new Map<unknown, AuxChoice>(shown.map((it) => [it.value, it])).values()];
}

/** What follows the number in a format such as `%.1f dB`. */
function unitIn(format = ''): string | undefined {
  const [, rest = ''] = /%[-+ #\d.]*l*[a-z](.*)/is.exec(format) ?? [];
  return rest.replaceAll('%%', '%').trim() || undefined;
}
