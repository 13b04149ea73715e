import { AuxAuthor, AuxDescription, AuxParameter, AuxScale } from 'ngx-aux';
import { Ledger } from './internals';

/** What a parameter means, who is on it, and what guards it. Each is empty if there is nothing to say. */
export interface ParameterFacts {
  /** The whole description. */
  readonly description?: AuxDescription;
  readonly meaning: string;
  readonly hands: string;
  readonly guards: string;
}

/** @param own The binding's description, which comes before the parameter's. */
export function parameterFacts(
  parameter: AuxParameter,
  ledger: Ledger,
  own?: AuxScale,
): ParameterFacts {
  const scale = own ?? parameter.scale();
  const { min = -Infinity, max = Infinity } = parameter.limits() ?? {};
  const text = (value: number): string => parameter.scale()?.format(value) ?? String(value);
  const guards = [
    ledger.guard?.isLocked && 'locked',
    min > -Infinity && `limit: at least ${text(min)}`,
    max < Infinity && `limit: at most ${text(max)}`,
  ];
  const hands = ledger.gestures.map(({ author }) => nameOf(author)).join(' and ');
  return {
    description: scale?.description,
    meaning: scale ? meaningOf(scale.type, scale.description) : '',
    hands: hands && `held by ${hands}`,
    guards: guards.filter(Boolean).join(', '),
  };
}

function meaningOf(type: string, { min, max, unit, law, readonly }: AuxDescription): string {
  const range = [
    min !== undefined || max !== undefined ? `${min ?? '…'} to ${max ?? '…'}` : '',
    unit,
  ];
  const curve = Array.isArray(law) ? 'breakpoints' : typeof law === 'object' ? 'power' : law;
  const what = (type === 'number' && range.filter(Boolean).join(' ')) || type;
  return [what, curve, readonly && 'read-only'].filter(Boolean).join(', ');
}

function nameOf({ element, name }: AuxAuthor): string {
  if (!element) return name ?? 'grab()';
  return element.id ? `${element.localName}#${element.id}` : element.localName;
}
