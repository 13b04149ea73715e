import { InternalSelect, InternalWidget } from '../aux-internals';
import { isInTopLayer, openLayerAfter } from './top-layer';

const LAYER = Symbol();

type Lifted = InternalSelect & { [LAYER]?: HTMLElement };

/** Call once for each widget. A select's list then opens above all else, and closes when it should. */
export function keepListUsable(widget: InternalWidget): void {
  const select = selectOf(widget);
  if (!select) return;
  // AUX goes by the event's target, which a shadow root hides.
  select._globalTouchStart = (event) => {
    const path = event.composedPath();
    if (![select._list, select.element].some((it) => path.includes(it))) {
      select.set('show_list', false);
    }
  };
  // AUX is about to put the list in the body, or to take it out as it next draws.
  select.on('set__show_list', (isShown: boolean) => {
    const follow = (): void => queueMicrotask(() => followList(select, widget.element));
    if (isShown) follow();
    else if (select[LAYER]) select.drawOnce(follow);
  });
}

/** A select closes its list while drawing, and a removed one no longer draws. */
export function closeList(widget: InternalWidget): void {
  const select = selectOf(widget);
  if (!select?._list.parentNode) return;
  const { _list: list, _globalTouchStart: listener } = select;
  select.set('show_list', false);
  list.remove();
  followList(select, widget.element);
  list.ownerDocument.removeEventListener('touchstart', listener);
  list.ownerDocument.removeEventListener('mousedown', listener);
}

function followList(select: Lifted, tag: Element): void {
  const { _list: list } = select;
  if (!list.parentNode) {
    select[LAYER]?.remove();
    select[LAYER] = undefined;
  } else if (list.parentNode !== select[LAYER] && coversList(tag)) {
    (select[LAYER] ??= openLayerAfter(tag)).append(list);
  }
}

/** Whether the select stands in something that lies above its list. AUX's own dialog does. */
function coversList(tag: Element): boolean {
  return isInTopLayer(tag) || (tag.closest('.aux-dialog') !== null && 'showPopover' in tag);
}

function selectOf(widget: InternalWidget): Lifted | undefined {
  return [widget, widget.select].find((it): it is InternalSelect => Boolean(it?._list));
}
