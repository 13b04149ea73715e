import { Subscription } from 'rxjs';
import { isWithin, parentOf } from '../../controls/ancestry';
import { eventsOf } from '../../controls/dom-events';
import { InternalWidget } from '../aux-internals';
import { Step } from './steps';
import { reinterpret } from './user-changes';

/** A turn of the wheel this soon after a scroll goes on with it, in ms. */
const PAUSE = 400;

/** A trackpad sends many small events. They make one notch when they add up to this, in px. */
const NOTCH = 40;

const SCROLLS = Symbol();
const TURN = Symbol();

type Judged = WheelEvent & { [SCROLLS]?: boolean };

/** The last event of a turn, which lasts while the widget is `interacting`. */
interface Turn {
  readonly time: number;
  /** Where it has got to, even if `auxIntercept` keeps the widget from there. */
  readonly value?: number;
  /** How far the wheel has gone since the last step. */
  readonly rest: number;
}

type Turned = InternalWidget & { [TURN]?: Turn };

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
  /** When a turn of the wheel over a widget was last left to the page. */
  private passedAt = -Infinity;

  listen(document: Document): Subscription {
    return eventsOf(document, ['pointermove', 'pointerdown', 'scroll']).subscribe((event) => {
      if (event.type !== 'scroll') this.aimed(event as PointerEvent);
      else this.scroll = { time: event.timeStamp, of: new WeakRef(event.target as Node) };
    });
  }

  /** Whether the event is meant for the widget that it has hit. */
  turns(event: WheelEvent, widget: InternalWidget): boolean {
    const { aim, scroll } = this;
    const { element } = widget;
    // The browser zooms, and gives a trackpad's pinch the same form.
    if (event.metaKey || (event.ctrlKey && !event.shiftKey)) return false;
    const isRecent = (time: number): boolean => event.timeStamp - time < PAUSE;
    const carriedAt = scroll && isCarried(element, scroll.of.deref()) ? scroll.time : -Infinity;
    const isStill = aim && Math.hypot(aim.x - event.clientX, aim.y - event.clientY) < 1.5;
    const aimedAt = isStill && aim.at.deref();
    const isAimedAt = aimedAt && isWithin(aimedAt, element);
    // Under a pointer that rests on the widget, we would have heard the wheel: so code scrolls.
    const goesOn = isRecent(carriedAt) && !(isAimedAt && !isRecent(aim.time));
    if (!isAlong(event, widget) || goesOn || isRecent(this.passedAt)) {
      this.passedAt = event.timeStamp;
      return false;
    }
    // However slow the scroll, a widget that came to the pointer was not aimed at.
    // One that was built in the place of another has not come by scrolling.
    return !isStill || (aimedAt && aimedAt.isConnected ? !!isAimedAt : carriedAt < aim.time);
  }

  private aimed(event: PointerEvent): void {
    const { clientX: x, clientY: y, timeStamp: time, type } = event;
    if (type === 'pointerdown') [this.scroll, this.passedAt] = [undefined, -Infinity];
    else if (this.aim?.x === x && this.aim.y === y) return;
    this.aim = { time, x, y, at: new WeakRef(event.composedPath()[0] as Node) };
  }
}

/** Whether the node moves when `scroller` scrolls. */
function isCarried(node: Node | null, scroller?: Node): boolean {
  if (!node || node === scroller) return !!node;
  const isPinned = node instanceof Element && /sticky|fixed/.test(getComputedStyle(node).position);
  return !isPinned && isCarried(parentOf(node), scroller);
}

/** Call before a wheel event reaches the widget. Unless it `turns`, the page gets it and scrolls. */
export function passWheel(event: Judged, widget: Turned, turns: boolean): void {
  event[SCROLLS] ||= !turns;
  const last = widget[TURN];
  const goesOn = last && widget.get('interacting') && event.timeStamp - last.time < PAUSE;
  reinterpret(widget, event, (option) => turn(event, widget, option, goesOn ? last : undefined));
  if (last) return;
  widget[TURN] = { time: -Infinity, rest: 0 };
  const { scroll } = widget;
  // Any result keeps AUX's own handler from running.
  (scroll ?? widget).on('wheel', (it: Judged) => (it[SCROLLS] ? false : undefined));
  if (!scroll || scroll.hasEventListeners('scrollstarted')) return;
  // A slider does not set `interacting`, and would carry its old value on to a new target.
  scroll.on('scrollstarted', () => widget.startInteracting());
  scroll.on('scrollended', () => widget.stopInteracting());
}

function turn(event: WheelEvent, widget: Turned, option: string, last?: Turn): number {
  const { scroll } = widget;
  const [x, y] = axesOf(widget);
  const isInverted = (event as { webkitDirectionInvertedFromDevice?: boolean })
    .webkitDirectionInvertedFromDevice;
  const delta = (event.deltaX * x + event.deltaY * y) * (isInverted ? -1 : 1);
  // The wheel moves a handle on the screen, whichever end is up.
  const direction = Math.sign(scroll && widget.get('reverse') ? -delta : delta);
  const step = new Step(widget, option, direction, event, last?.value);
  const way = (last?.rest ?? NOTCH) + (event.deltaMode ? NOTCH : Math.abs(delta));
  const to = scroll ? step.byPixels() : step.byValue();
  // Between notches, only a step of a pixel is small enough.
  const value = way >= NOTCH ? step.endOf(to) : scroll ? step.snapped(to) : step.from;
  const rests = way < NOTCH && value === step.from;
  widget[TURN] = { time: event.timeStamp, value, rest: rests ? way : 0 };
  return rests ? NaN : value;
}

/** What each of the wheel's two directions counts for. */
function axesOf({ scroll, range_z }: InternalWidget): number[] {
  // The handle of a gate or a panorama has no third value to turn.
  const hasDepth = range_z?.options.min !== range_z?.options.max;
  return (scroll?.get('scroll_direction') ?? [0, +hasDepth]) as number[];
}

function isAlong({ deltaX, deltaY }: WheelEvent, widget: InternalWidget): boolean {
  const [takesX, takesY] = axesOf(widget);
  return Math.abs(deltaX) >= Math.abs(deltaY) ? Boolean(takesX && deltaX) : Boolean(takesY);
}
