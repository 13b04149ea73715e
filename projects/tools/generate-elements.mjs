// Writes the typed tags of ngx-aux/elements, and the catalogue's tables. With --check, fails if they are out of date.
// They take the options of each version of AUX in `aux-versions`, where the installed one is recorded first.
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { childrenOf, describeInstalledAux, expand, sorted, unionOf } from './aux-options.mjs';
import { wordsOf } from './option-words.mjs';
import { root } from './run.mjs';

function write(filepath, text) {
  if (!process.argv.includes('--check')) {
    mkdirSync(dirname(filepath), { recursive: true });
    return writeFileSync(filepath, text);
  }
  if (existsSync(filepath) && readFileSync(filepath, 'utf8').replaceAll('\r\n', '\n') === text)
    return;
  console.error(`${filepath} is out of date. Run "npm run generate:elements".`);
  process.exitCode = 1;
}

const records = join(root, 'projects/tools/aux-versions');
const { version, div, description } = await describeInstalledAux();
const oneLineEach = JSON.stringify(description).replace(/"\w+":\{"isWidget"/g, '\n$&');
write(join(records, `${version}.json`), `${oneLineEach}\n`);
const versions = readdirSync(records).map((file) => JSON.parse(readFileSync(join(records, file))));

/** Classes by tag, and by class the options that it has in any version. */
const tags = sorted(versions.flatMap((it) => Object.entries(it.tags)));
const classOptions = new Map([...tags.values()].map((name) => [name, new Map()]));
for (const { classes } of versions) {
  for (const name of Object.keys(classes)) {
    const known = classOptions.get(name) ?? new Map();
    for (const [option, type] of expand(classes, name)) {
      known.set(option, unionOf([type, known.get(option) ?? type]));
    }
    classOptions.set(name, sorted(known));
  }
}
const isWidget = (name) => versions.some(({ classes }) => classes[name]?.isWidget);
const common = classOptions.get('Widget');
/** They become attributes, so any value will do. */
const aria = [...new Set(versions.flatMap((it) => it.aria))];

const pascal = (tag) => tag.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
const tagClass = (tag) => `${pascal(tag)}Tag`;

/** Grows while it is written out, by the children that have no tag of their own. */
const interfaces = new Map([...tags].map(([tag, widget]) => [widget, `${pascal(tag)}Options`]));

function interfaceOf(widget) {
  if (!interfaces.has(widget)) interfaces.set(widget, `Aux${widget}Options`);
  return interfaces.get(widget);
}

/** The options that a class adds to those of all widgets, and the classes of its parts. */
function tableOf(widget) {
  const options = classOptions.get(widget);
  const inherited = isWidget(widget) ? common : new Map();
  const children = [...childrenOf(options, classOptions)];
  const own = [...options.keys()]
    .filter((it) => !children.some(([prefix]) => it.startsWith(`${prefix}.`)))
    .filter((it) => options.get(it) !== inherited.get(it));
  return { inherited, children, own };
}

/** The type of an option, with its words as `spell` writes them in place of `string`. */
function typeOf(widget, option, spell) {
  const type = classOptions.get(widget).get(option);
  const tag = [...tags].find(([, it]) => it === widget)?.[0];
  const words = wordsOf(tag ?? `aux-${widget.toLowerCase()}`, option);
  if (words.length === 0) return type;
  const others = type.split(' | ').filter((it) => it !== 'string');
  return [spell(words.map((it) => `'${it}'`).join(' | ')), ...others].join(' | ');
}

/** The longer lists of words are written once, under a name. */
const wordTypes = new Map();
const WORD_TYPES = { label_position: 'Place', lower: 'Filter', mode: 'HandleMode' };

function wordType(option, words) {
  if (words.length < 70) return `AuxWord<${words}>`;
  const name = option.split('.').at(-1);
  if (!wordTypes.has(words)) wordTypes.set(words, `Aux${WORD_TYPES[name] ?? pascal(name)}Word`);
  return wordTypes.get(words);
}

function writeInterface(widget, name) {
  const { inherited, children, own } = tableOf(widget);
  const changed = own.filter((it) => inherited.has(it)).map((it) => `'${it}'`);
  const base =
    changed.length > 0 ? `Omit<AuxWidgetOptions, ${changed.join(' | ')}>` : 'AuxWidgetOptions';
  const parents = [
    ...(inherited.size > 0 ? [base] : []),
    ...(widget === 'Widget' ? [`Record<${aria.map((it) => `'${it}'`).join(' | ')}, unknown>`] : []),
    ...children.map(([prefix, child]) => `AuxChildOptions<'${prefix}', ${interfaceOf(child)}>`),
  ];
  return `/** The options of AUX's ${widget}. */
    export interface ${name} ${parents.length > 0 ? `extends ${parents.join(', ')}` : ''} {
      ${own.map((it) => `'${it}': ${typeOf(widget, it, (words) => wordType(it, words))};`).join('\n')}
    }`;
}

/** HTML keeps the names that it has, and AUX offers its own with `aux` in front. */
function writeInputs(names, type) {
  return names
    .filter((name) => !['class', 'id', 'container', 'element', 'styles'].includes(name))
    .map((name) => [name in div || name === 'tabindex' ? `aux${name}` : name, name])
    .map(([property, name]) => `@Input() declare '${property}': AuxInput<${type}['${name}']>;`)
    .join('\n');
}

function writeTag([tag, widget]) {
  const type = interfaceOf(widget);
  // Of its children, only their own options: with all the rest, a dialog would have 3,000 inputs.
  const names = [...classOptions.get(widget).keys()].filter(
    (name) => name.split('.').length <= 2 && !common.has(name.split('.').at(-1)),
  );
  return `/** Types \`<${tag}>\`. */
    @Directive({ selector: '${tag}' })
    export class ${tagClass(tag)} extends AuxCommonInputs<${type}> {
      ${writeInputs(names, type)}
    }`;
}

function writeTable(widget) {
  const { children, own } = tableOf(widget);
  const table = {
    isWidget: isWidget(widget),
    own: Object.fromEntries(own.map((it) => [it, typeOf(widget, it, String)])),
    parts: Object.fromEntries(children),
  };
  return `${widget}: ${JSON.stringify(table)},`;
}

const classes = [...tags.keys()].map(tagClass).join(', ');
const declarations = [];
for (const [widget, name] of interfaces) declarations.push(writeInterface(widget, name));

const ELEMENTS = 'projects/ngx-aux/elements/generated';
const files = {
  [`${ELEMENTS}/options.ts`]: `import { AuxCallback, AuxChildOptions, AuxWord } from '../option-types';

    ${[...wordTypes].map(([words, name]) => `type ${name} = AuxWord<${words}>;`).join('\n\n')}

    ${declarations.join('\n\n')}`,
  [`${ELEMENTS}/tags.ts`]: `import { Directive, Input } from '@angular/core';
    import { AuxInput } from '../option-types';
    import { AuxTypedTag } from '../typed-tag';
    import { ${[...tags.values()].map(interfaceOf).join(', ')} } from './options';

    /** The options that every widget has. */
    @Directive()
    export abstract class AuxCommonInputs<
      Options extends Record<keyof AuxWidgetOptions, unknown>,
    > extends AuxTypedTag<Options> {
      ${writeInputs([...common.keys(), ...aria], 'Options')}
    }

    ${[...tags].map(writeTag).join('\n\n')}`,
  [`${ELEMENTS}/all-tags.ts`]: `import { ${classes} } from './tags';

    export const ALL_TAGS = [${classes}] as const;`,
  'projects/showcase/src/app/catalogue/generated/option-tables.ts': `
    /** The options of one of AUX's classes. A widget has those of \`Widget\` too. */
    export interface OptionTable {
      readonly isWidget: boolean;
      /** The type of each option. */
      readonly own: Readonly<Record<string, string>>;
      /** The class of each part, whose options are set as \`part.option\`. */
      readonly parts: Readonly<Record<string, string>>;
    }

    export const TAG_CLASSES: Readonly<Record<string, string>> =
      ${JSON.stringify(Object.fromEntries(tags))};

    export const OPTION_TABLES: Readonly<Record<string, OptionTable>> = {
      ${[...interfaces.keys()].map(writeTable).join('\n')}
    };`,
};

const HEADER = '// Generated by `npm run generate:elements`. Do not edit.\n';
for (const [name, source] of Object.entries(files)) {
  const filepath = join(root, name);
  const text = await format(HEADER + source, { ...(await resolveConfig(filepath)), filepath });
  write(filepath, text);
}
