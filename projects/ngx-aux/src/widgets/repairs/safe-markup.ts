import { hasMethod } from '../../errors/checks';
import { describeValue } from '../../errors/wording';
import { AuxWidget, isWidget } from '../aux-widget';

const SANITIZER = Symbol();

/** Gives HTML with nothing in it that could run, or unwraps HTML that the application trusts. */
export type Sanitizer = (html: unknown) => string;

type Sanitizing = Document & { [SANITIZER]?: Sanitizer };

/** On the document, since `bindingFromWidget` knows no application. */
export function sanitizeWith(document: Sanitizing, sanitizer: Sanitizer): void {
  document[SANITIZER] = sanitizer;
}

/** AUX writes strings as HTML in `content`, in `pages`, and through presets that set those. */
export function withSafeMarkup(widget: AuxWidget, option: string, value: unknown): unknown {
  const document = widget.element.ownerDocument;
  switch (option.slice(option.lastIndexOf('.') + 1)) {
    case 'content':
      return typeof value === 'string' ? document.createTextNode(value) : value;
    case 'pages':
      if (Array.isArray(value)) return value.map((page) => safePage(document, page));
      throw new TypeError(`"pages" must be an array, not ${describeValue(value)}.`);
    case 'presets':
      return mapFields(value, (_, preset) =>
        mapFields(preset, (name, it) => withSafeMarkup(widget, name, it)),
      );
    default:
      return value;
  }
}

/** A page is HTML, a node, a widget, or a pager's `{ label, content }`. */
function safePage(document: Sanitizing, page: unknown): unknown {
  const isTrusted = hasMethod(page, 'getTypeName');
  if (typeof page === 'string' || isTrusted) {
    return document[SANITIZER]?.(page) ?? document.createTextNode(String(page));
  }
  if (hasMethod(page, 'cloneNode') || isWidget(page)) return page;
  return mapFields(page, (name, it) => (name === 'content' ? safePage(document, it) : it));
}

function mapFields(object: unknown, map: (name: string, value: unknown) => unknown): unknown {
  if (typeof object !== 'object' || !object) return object;
  return Object.fromEntries(Object.entries(object).map(([name, it]) => [name, map(name, it)]));
}
