import { Entry } from './entries';
import { OPTION_TABLES, TAG_CLASSES } from './generated/option-tables';
import { describeOption } from './option-texts';

export interface Option {
  readonly name: string;
  readonly type: string;
  readonly description: string;
}

export interface Section {
  readonly title: string;
  /** Whether these are the widget's own options, and not a part's or the common ones. */
  readonly isOwn: boolean;
  readonly options: readonly Option[];
}

/** The class whose options every widget has. */
const COMMON = 'Widget';

/** The classes of those parts whose options a table lists among its own, as in `next.label`. */
const LISTED_PARTS: Readonly<Record<string, string>> = {
  arrow: 'Icon',
  handle: 'ChartHandle',
  icon: 'Icon',
  label: 'Label',
  next: 'Button',
  prev: 'Button',
  ratio: 'ChartHandle',
  response: 'Graph',
  steady: 'Graph',
};

/** All options of a tag: its own, with those to bind first, then each part's, then the common ones. */
export function sectionsOf({ tag, toBind }: Entry): Section[] {
  const className = TAG_CLASSES[tag];
  const all = optionsOf(className, '');
  const isCommon = ({ name }: Option): boolean =>
    className !== COMMON &&
    name in OPTION_TABLES[COMMON].own &&
    !(name in OPTION_TABLES[className].own);
  const rank = ({ name }: Option): number => (toBind.includes(name) ? 0 : 1);
  const ofPart = (part: string): Option[] => all.filter((option) => partOf(option) === part);
  const parts = [...new Set(all.map(partOf))].filter(Boolean);
  const own = ofPart('').filter((option) => !isCommon(option));
  return [
    { title: 'Its own options', isOwn: true, options: own.sort((a, b) => rank(a) - rank(b)) },
    ...parts.map((part) => ({
      title: `Options of its part “${part}”`,
      isOwn: false,
      options: ofPart(part),
    })),
    { title: 'Options of every widget', isOwn: false, options: all.filter(isCommon) },
  ].filter(({ options }) => options.length > 0);
}

/** A part's option is written with the part's name in front, as in `scale.labels`. */
function optionsOf(className: string, prefix: string): Option[] {
  const { isWidget, own, parts } = OPTION_TABLES[className];
  const common = Object.entries(isWidget ? OPTION_TABLES[COMMON].own : {});
  const types = [...Object.entries(own), ...common.filter(([name]) => !(name in own))];
  return [
    ...types.map(([name, type]) => ({
      name: prefix + name,
      type,
      description: describe(className, name),
    })),
    ...Object.entries(parts).flatMap(([part, partClass]) =>
      optionsOf(partClass, `${prefix}${part}.`),
    ),
  ];
}

/** The empty text for an option of the widget itself. */
function partOf({ name }: Option): string {
  return name.includes('.') ? name.split('.')[0] : '';
}

function describe(className: string, option: string): string {
  const [name, part] = option.split('.').reverse();
  const isListed = part in LISTED_PARTS;
  return isListed ? describeOption(LISTED_PARTS[part], name) : describeOption(className, option);
}
