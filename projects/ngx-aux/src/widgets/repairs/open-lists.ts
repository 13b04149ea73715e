import { InternalSelect, InternalWidget } from '../aux-internals';
import { isInTopLayer, openLayerAfter } from './top-layer';

const LAYER = Symbol();

type Lifted = InternalSelect & { [LAYER]?: HTMLElement };

/** Call once for each widget. A select's list then opens above all else, and closes when it should. */
export function keepListUsable(widget: InternalWidget): void {
  const select = selectOf(widget);
  if (!select) return;
  keepFromTakingFocus(select);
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

/** AUX 1.2 focuses a select 50 ms after each closing of its list, even one that was never open. */
function keepFromTakingFocus({ _list: list, element, _focus_element_timer }: InternalSelect): void {
  if (_focus_element_timer) return;
  let unwanted = 0;
  let ending: ReturnType<typeof setTimeout> | undefined;
  const end = (): void => void ((unwanted = 0), Reflect.deleteProperty(element, 'focus'));
  list.remove = () => {
    if (list.parentNode) return void list.parentNode.removeChild(list);
    // Counted, so that a call of the application's own in this time still has its effect.
    unwanted++;
    Object.assign(element, { focus: () => void (--unwanted || end()) });
    clearTimeout(ending);
    ending = setTimeout(end, 100);
  };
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
