import { describeValue } from '../../errors/wording';
import { InternalWidget } from '../aux-internals';
import { AuxWidget } from '../aux-widget';

const MADE = Symbol();

/** The options that list children, and what AUX's methods call one of them. */
const KINDS: Record<string, string | undefined> = {
  pages: 'Page',
  bands: 'Band',
  handles: 'Handle',
  graphs: 'Graph',
};

type Parent = InternalWidget & { [MADE]?: Record<string, AuxWidget[]> };

export function listsChildren(widget: AuxWidget, option: string): boolean {
  return Object.hasOwn(KINDS, option) && `add${KINDS[option]}s` in widget;
}

/** AUX makes children from such a list as it builds a widget. Later it ignores the list, or throws. */
export function setChildren(widget: Parent, option: string, list: unknown): void {
  if (!Array.isArray(list)) {
    throw new TypeError(`"${option}" must be an array, not ${describeValue(list)}.`);
  }
  const methods = widget as unknown as Record<string, (argument?: unknown) => AuxWidget[]>;
  const kind = KINDS[option];
  const made = (widget[MADE] ??= {});
  // A band that stays may be under the hand. Pages have an order, so they all go.
  const kept = (made[option] ?? []).filter((child) => option !== 'pages' && list.includes(child));
  for (const child of made[option] ?? [])
    if (!kept.includes(child)) methods[`remove${kind}`](child);
  const others = new Set(methods[`get${kind}s`]().filter((child) => !kept.includes(child)));
  try {
    methods[`add${kind}s`](list.filter((it) => !kept.includes(it)));
  } finally {
    made[option] = methods[`get${kind}s`]().filter((child) => !others.has(child));
  }
  widget.options[option] = option === 'bands' ? made[option] : list;
}
