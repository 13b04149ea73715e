// Reads the names and types of the installed AUX's options, by building one widget of each tag.
import { JSDOM } from 'jsdom';

const TYPES = {
  string: 'string',
  number: 'number',
  int: 'number',
  boolean: 'boolean',
  array: 'readonly unknown[]',
  object: 'object',
  function: 'AuxCallback',
  DOMNode: 'Node',
};

/** Gives the widget classes by tag, every class with options, and an element to compare with. */
export async function loadAux() {
  const { window } = new JSDOM('', { url: 'http://localhost', pretendToBeVisual: true });
  for (const name of Object.getOwnPropertyNames(window)) {
    if (!(name in globalThis)) globalThis[name] = window[name];
  }
  window.document.fonts = Object.assign(new EventTarget(), { ready: new Promise(() => undefined) });
  globalThis.IntersectionObserver = class {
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
export function optionsOf(widget) {
  const defaults = widget.getDefaultOptions();
  const options = Object.entries(widget.getOptionTypes())
    .filter(([name]) => !/(^|\.)_/.test(name))
    .map(([name, listed]) => {
      const types = listed.split('|').map((type) => TYPES[type] ?? 'unknown');
      // AUX's tables often leave out the `false` that stands for none.
      if (defaults[name] === false && !types.includes('boolean')) types.push('false');
      return [name, types.includes('unknown') ? 'unknown' : [...new Set(types)].sort().join(' | ')];
    });
  return new Map(options.sort(([a], [b]) => (a < b ? -1 : 1)));
}
