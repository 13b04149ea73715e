import { Subscription, fromEvent, merge } from 'rxjs';
import { isWithin } from '../../controls/ancestry';
import { LISTENING } from '../../controls/touches';
import { InternalWidget } from '../aux-internals';

/** A turn of the wheel this soon after a scroll goes on with it, in ms. */
const PAUSE = 400;

const SCROLLS = Symbol();
const READY = Symbol();

type Judged = WheelEvent & { [SCROLLS]?: boolean };

export function takesWheel(widget: InternalWidget): boolean {
  return Boolean(widget.scroll?.get?.('scroll_direction') ?? widget.onWheel);
}

/**
 * Tells turning a widget from scrolling past it. AUX takes any wheel event for a step. This does
 * not hear the page's wheel events: a listener for those makes Chrome turn number fields too.
 */
export class Wheel {
  private aim?: { time: number; x: number; y: number; at: WeakRef<Node> };
  private scroll?: { time: number; of: WeakRef<Node> };

  listen(document: Document): Subscription {
    const heard = ['pointermove', 'pointerdown', 'scroll'].map((type) =>
      fromEvent(document, type, LISTENING),
    );
    return merge(...heard).subscribe((event) => {
      if (event.type === 'scroll') this.scrolled(event, event.target as Node);
      else this.aimed(event as PointerEvent);
    });
  }

  /** Whether the event is meant for the widget that it has hit. */
  turns(event: WheelEvent, widget: InternalWidget): boolean {
    const { aim, scroll } = this;
    const { element } = widget;
    const scrolling = scroll && event.timeStamp - scroll.time < PAUSE && scroll.of.deref();
    if (!isAlong(event, widget) || (scrolling && isWithin(element, scrolling))) {
      this.scrolled(event, element.ownerDocument);
      return false;
    }
    // However slow the scroll, a widget that came to the pointer was not aimed at.
    const isStill = aim && Math.hypot(aim.x - event.clientX, aim.y - event.clientY) < 1.5;
    if (!isStill) return true;
    const aimedAt = aim.at.deref();
    // One that was built in the place of another has not come by scrolling.
    return aimedAt?.isConnected ? isWithin(aimedAt, element) : !scroll || scroll.time < aim.time;
  }

  private aimed(event: PointerEvent): void {
    const { clientX: x, clientY: y, timeStamp: time, type } = event;
    if (type === 'pointerdown') this.scroll = undefined;
    else if (this.aim?.x === x && this.aim.y === y) return;
    this.aim = { time, x, y, at: new WeakRef(event.composedPath()[0] as Node) };
  }

  private scrolled({ timeStamp: time }: Event, node: Node): void {
    this.scroll = { time, of: new WeakRef(node) };
  }
}

/** Call before a wheel event reaches the widget. Unless it `turns`, the page gets it and scrolls. */
export function passWheel(
  event: Judged,
  widget: InternalWidget & { [READY]?: boolean },
  turns: boolean,
): void {
  event[SCROLLS] ||= !turns;
  if (widget[READY]) return;
  widget[READY] = true;
  const { scroll } = widget;
  // Any result keeps AUX's own handler from running.
  (scroll ?? widget).on('wheel', (it: Judged) => (it[SCROLLS] ? false : undefined));
  if (!scroll || scroll.hasEventListeners('scrollstarted')) return;
  // A slider does not set `interacting`, and would carry its old value on to a new target.
  scroll.on('scrollstarted', () => widget.startInteracting());
  scroll.on('scrollended', () => widget.stopInteracting());
}

function isAlong({ deltaX, deltaY }: WheelEvent, { scroll }: InternalWidget): boolean {
  const [takesX, takesY] = (scroll?.get('scroll_direction') ?? [0, 1]) as number[];
  return Math.abs(deltaX) >= Math.abs(deltaY) ? Boolean(takesX && deltaX) : Boolean(takesY);
}
