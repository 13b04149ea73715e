// Reads the names and types of the installed AUX's options, by building one widget of each tag.
import { JSDOM } from 'jsdom';
import { createRequire } from 'node:module';

const TYPES = {
  string: 'string',
  number: 'number',
  int: 'number',
  boolean: 'boolean',
  false: 'false',
  array: 'readonly unknown[]',
  object: 'object',
  function: 'AuxCallback',
  DOMNode: 'Node',
};

/** Every widget has dozens of these, so they are listed once. */
const ARIA = /(^|\.)aria_(?!targets)/;

/** Gives the widget classes by tag, every class with options, and an element to compare with. */
async function loadAux() {
  const { window } = new JSDOM('', { url: 'http://localhost', pretendToBeVisual: true });
  for (const name of Object.getOwnPropertyNames(window)) {
    if (!(name in globalThis)) globalThis[name] = window[name];
  }
  window.document.fonts = Object.assign(new EventTarget(), { ready: new Promise(() => undefined) });
  globalThis.IntersectionObserver = globalThis.ResizeObserver = class {
    observe() {}
  };

  const elements = new Map();
  const define = window.customElements.define.bind(window.customElements);
  window.customElements.define = (tag, element) => {
    elements.set(tag, element);
    define(tag, element);
  };
  await import('@deutschesoft/aux-widgets/src/index.sideeffects.js');
  const exported = await import('@deutschesoft/aux-widgets');
  await import('@deutschesoft/aux-widgets/src/components/colorpickerdialog.registration.js');

  const tags = [...elements]
    .map(([tag, Element]) => [tag, new Element().auxWidget?.constructor])
    .filter(([, widget]) => widget)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const widgets = Object.values(exported).filter((it) => it.getOptionTypes?.());
  // jsdom leaves out what has to do with scrolling.
  const div = Object.assign(window.document.createElement('div'), { scroll: undefined });
  window.close();
  return { tags: new Map(tags), widgets, Widget: exported.Widget, div };
}

/** The TypeScript type of each option that is not private. */
function optionsOf(widget) {
  const defaults = widget.getDefaultOptions();
  const options = Object.entries(widget.getOptionTypes())
    .filter(([name]) => !/(^|\.)_/.test(name) && !ARIA.test(name))
    .map(([name, listed]) => {
      const types = listed.split('|').map((type) => TYPES[type] ?? 'unknown');
      // AUX's tables often leave out the `false` that stands for none.
      if (defaults[name] === false && !types.includes('boolean')) types.push('false');
      return [name, unionOf(types)];
    });
  return sorted(options);
}

export function unionOf(types) {
  const all = new Set(types.flatMap((it) => it.split(' | ')));
  if (all.has('boolean')) all.delete('false');
  return all.has('unknown') ? 'unknown' : [...all].sort().join(' | ');
}

export const sorted = (entries) => new Map([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));

/** The options that stand behind each `prefix.`, by the name of the class that has just those. */
export function childrenOf(options, classes) {
  const names = [...options.keys()];
  const prefixes = new Set(names.flatMap((it) => it.match(/^[^.]+(?=\.)/) ?? []));
  const children = [...prefixes].map((prefix) => {
    const inner = names.filter((name) => name.startsWith(`${prefix}.`));
    const wanted = inner.map((name) => name.slice(prefix.length + 1)).join();
    return [prefix, [...classes].find(([, it]) => [...it.keys()].join() === wanted)?.[0]];
  });
  return new Map(children.filter(([, child]) => child));
}

/**
 * Describes the installed AUX: the class of each tag, and each class's options. A class lists only
 * what it adds to `Widget`, and for a child's options just the child's class.
 */
export async function describeInstalledAux() {
  const { tags, widgets, Widget, div } = await loadAux();
  const byName = new Map([...tags.values(), ...widgets].map((it) => [it.name, it]));
  const classes = new Map([...byName].map(([name, it]) => [name, optionsOf(it)]));
  const described = {};
  const describe = (name) => {
    const isWidget = byName.get(name).prototype instanceof Widget;
    const children = childrenOf(classes.get(name), classes);
    const own = [...classes.get(name)]
      .filter(([option]) => !option.includes('.') || !children.has(option.split('.')[0]))
      .filter(([option, type]) => !isWidget || classes.get('Widget').get(option) !== type);
    described[name] = {
      isWidget,
      children: Object.fromEntries(children),
      own: Object.fromEntries(own),
    };
    children.forEach(describe);
  };
  for (const widget of tags.values()) describe(widget.name);
  const { version } = createRequire(import.meta.url)('@deutschesoft/aux-widgets/package.json');
  const names = Object.fromEntries([...tags].map(([tag, widget]) => [tag, widget.name]));
  const aria = Object.keys(Widget.getOptionTypes()).filter((name) => ARIA.test(name));
  return { version, div, description: { tags: names, aria, classes: described } };
}

/** All options of a class in such a description. */
export function expand(classes, name) {
  const { isWidget, children, own } = classes[name];
  const ofChildren = Object.entries(children).flatMap(([prefix, child]) =>
    [...expand(classes, child)].map(([option, type]) => [`${prefix}.${option}`, type]),
  );
  return sorted([
    ...(isWidget ? expand(classes, 'Widget') : []),
    ...ofChildren,
    ...Object.entries(own),
  ]);
}
