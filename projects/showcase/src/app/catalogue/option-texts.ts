import { ALL_TEXTS } from './texts/all';

const GENERAL: ReadonlyMap<string, string> = new Map(
  ALL_TEXTS.flatMap(({ general }) => Object.entries(general)),
);

/** By class and option, such as `Reverb.gain`. */
const SPECIAL: ReadonlyMap<string, string> = new Map(
  ALL_TEXTS.flatMap(({ special }) => special).flatMap(({ classes, options }) =>
    classes.flatMap((className) =>
      Object.entries(options).map(([option, text]) => [`${className}.${option}`, text] as const),
    ),
  ),
);

/** The classes of the matrix's parts, whose options it lists as its own: `indicators.cancel.state`. */
const MATRIX_PARTS: Readonly<Record<string, string>> = {
  indicators: 'Indicators',
  buttons: 'Container',
  cancel: 'Button',
  deselect_all: 'ConfirmButton',
  deselect_diagonal: 'ConfirmButton',
  select_diagonal: 'ConfirmButton',
  icon: 'Icon',
  label: 'Label',
};

/**
 * Says in one sentence what an option of one of AUX's classes does, or gives '' if that is unknown.
 * For a child's option, such as a fader's `scale.labels`, ask with the child's class.
 */
export function describeOption(className: string, option: string): string {
  const [name, part] = option.split('.').reverse();
  if (part && className !== 'Matrix') return '';
  const owner = part ? MATRIX_PARTS[part] : className;
  return SPECIAL.get(`${owner}.${name}`) ?? GENERAL.get(name) ?? '';
}
