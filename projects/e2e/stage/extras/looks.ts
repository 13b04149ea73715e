// Describes widgets by all that an application or a user can tell them apart by.

/** Made anew for each widget, or following from what is compared. */
const NOT_COMPARED =
  /^(_.*|element|container|id|notransitions|transformation|snap_module|aria_(targets|labelledby|controls)|time)$/;

/** The repairs for screen readers change these on purpose, and the rest is numbered by AUX. */
const NOT_DRAWN = /^(aria-.*|role|id|_ngcontent.*|data-sample)$/;

function valueOf(value: any, depth = 0): unknown {
  if (typeof value === 'number') return String(Number(value.toPrecision(6)));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return value ?? null;
  if (value instanceof Node || value.element || depth > 3) return 'a part';
  if (value.getOptionType) return optionsOf(value);
  const fields = Object.entries(value).filter(([name]) => !NOT_COMPARED.test(name));
  return Object.fromEntries(fields.map(([name, it]) => [name, valueOf(it, depth + 1)]).sort());
}

function optionsOf(widget: any): Record<string, unknown> {
  return valueOf({ ...widget.options, element: undefined }) as Record<string, unknown>;
}

/** One line for each visible element: where it is, and what it shows. */
function drawingOf(element: Element, origin = element.getBoundingClientRect()): string[] {
  const { x, y, width, height } = element.getBoundingClientRect();
  if (getComputedStyle(element).display === 'none') return [];
  const classes = [...element.classList].filter((name) => name !== 'aux-notransitions').sort();
  const box = width || height ? [x - origin.x, y - origin.y, width, height].map(Math.round) : [];
  const isShape = element instanceof SVGElement;
  const shape = [...element.attributes]
    .filter(({ name }) => isShape && !NOT_DRAWN.test(name) && !/^(class|style)$/.test(name))
    .map(({ name, value }) => `${name}=${value.replace(/(\.\d\d)\d+/g, '$1')}`)
    .sort();
  const texts = [...element.childNodes].filter((it) => it instanceof Text).map((it) => it.data);
  const shown =
    element instanceof HTMLCanvasElement
      ? element.toDataURL()
      : element instanceof HTMLInputElement
        ? [element.value, element.placeholder, element.readOnly]
        : texts.join('').trim();
  const { color, backgroundColor } = getComputedStyle(element);
  return [
    [element.localName, ...classes, box, ...shape, color, backgroundColor, shown].join(' '),
    ...[...element.children].flatMap((child) => drawingOf(child, origin)),
  ];
}

function optionsIn(root: Element): Map<string, string> {
  const tags = [root, ...root.querySelectorAll<any>('*')].filter((it) =>
    /^aux-/.test(it.localName),
  );
  const options = tags.flatMap(({ localName, auxWidget }, index) =>
    Object.entries(optionsOf(auxWidget))
      .filter(([, value]) => value !== null && value !== false)
      .map(
        ([name, value]) =>
          [`${index ? localName : ''} ${name} ${index}`, JSON.stringify(value)] as const,
      ),
  );
  return new Map(options);
}

/** Where a part stands among its siblings shows in its box, so their order does not count. */
function without(lines: string[], others: string[]): string[] {
  const left = [...others];
  return lines.filter((line) => !left.includes(line) || !left.splice(left.indexOf(line), 1));
}

/** How a tag, with all that is in it, differs from its model. */
export function differences(model: Element, tag: Element): string[] {
  const [right, found] = [optionsIn(model), optionsIn(tag)];
  const options = [...new Set([...right.keys(), ...found.keys()])]
    .filter((key) => right.get(key) !== found.get(key))
    .map((key) => `${key} is ${found.get(key)}, not ${right.get(key)}`);
  const [wanted, drawn] = [drawingOf(model), drawingOf(tag)];
  const [lacking, extra] = [without(wanted, drawn), without(drawn, wanted)];
  return [
    ...options,
    ...lacking.slice(-1).map((line) => `lacks ${lacking.length}, such as ${line}`),
    ...extra.slice(-1).map((line) => `adds ${extra.length}, such as ${line}`),
  ].map((line) => line.slice(0, 250));
}
