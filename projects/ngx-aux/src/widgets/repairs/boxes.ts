import { Observable } from 'rxjs';
import { InternalWidget } from '../aux-internals';

/** How often a widget that was measured under a transform is looked at, in ms: at first, and at last. */
const FIRST_LOOK = 50;
const LAST_LOOK = 800;

/** Sizes that differ by less than this, in px, are the same. */
const NOISE = 0.005;

/** CSS alone lays these out, and a console has hundreds. */
const NEVER_MEASURED = /^aux-(button|toggle|label|icon|state|value)$/;

const MEASURED = Symbol();

/** An element's size in the layout, and on the screen, where transforms count. */
interface Box {
  readonly layout: string;
  readonly screen: string;
  readonly isScaled: boolean;
}

type Measured = InternalWidget & { [MEASURED]?: Box };

/**
 * Has widgets measure themselves whenever their box has changed, with one `ResizeObserver` for the
 * application. AUX does so only with the window, and measures on the screen: an ancestor's
 * animation spoils the result, and nothing announces the end of every kind of animation.
 */
export class Boxes {
  private readonly widgets = new Map<Element, Measured>();
  private readonly listeners = new Map<Element, () => void>();
  /** The widgets that were measured while scaled, and their size on the screen at the last look. */
  private readonly scaled = new Map<Measured, string>();
  private observer?: ResizeObserver;
  private looking?: ReturnType<typeof setTimeout>;
  private interval = FIRST_LOOK;

  /** @param outsideAngular AUX measures in the zone of whoever last had it draw. */
  constructor(private readonly outsideAngular: (work: () => void) => void) {}

  /** Call when a widget has entered the document, moved in it, or left it. */
  update(element: Element, widget: Measured): void {
    const isFollowed = element.isConnected && widget.element === element;
    if (isFollowed === this.widgets.has(element) || NEVER_MEASURED.test(element.localName)) return;
    if (isFollowed) this.widgets.set(element, widget);
    else this.widgets.delete(element);
    this.scaled.delete(widget);
    this.observe(element);
    if (Object.hasOwn(widget, 'resize')) return;
    const { resize } = widget;
    widget.resize = () => {
      this.noteMeasuring(widget);
      resize.call(widget);
    };
  }

  /** Emits whenever the box of any element changes. */
  changes(element: Element): Observable<void> {
    return new Observable((subscriber) => {
      this.listeners.set(element, () => subscriber.next());
      this.observe(element);
      return () => {
        this.listeners.delete(element);
        this.observe(element);
      };
    });
  }

  /** Whether measuring now would put a scaled size in the place of a true one. */
  wouldSpoil(widget: Measured): boolean {
    const [last, now] = [widget[MEASURED], boxOf(widget.element)];
    return now.isScaled && last?.isScaled === false && last.layout === now.layout;
  }

  stop(): void {
    clearTimeout(this.looking);
    this.observer?.disconnect();
    this.widgets.clear();
  }

  private observe(element: Element): void {
    // Servers and jsdom have no boxes.
    if (typeof ResizeObserver === 'undefined') return;
    this.observer ??= new ResizeObserver((entries) =>
      entries.forEach((it) => this.resized(it.target)),
    );
    if (this.widgets.has(element) || this.listeners.has(element)) this.observer.observe(element);
    else this.observer.unobserve(element);
  }

  private resized(element: Element): void {
    this.listeners.get(element)?.();
    const widget = this.widgets.get(element);
    const last = widget?.[MEASURED];
    // One that was never measured is about to be, and a hidden one keeps what it has.
    if (!last || !widget.element) return;
    const layout = layoutOf(element);
    if (layout !== last.layout && layout !== '0 0') widget.triggerResize();
  }

  private noteMeasuring(widget: Measured): void {
    const box = (widget[MEASURED] = boxOf(widget.element));
    if (!box.isScaled || !this.widgets.has(widget.element)) return void this.scaled.delete(widget);
    this.scaled.set(widget, box.screen);
    if (this.interval > FIRST_LOOK || !this.looking)
      this.outsideAngular(() => this.lookIn(FIRST_LOOK));
  }

  private lookIn(interval: number): void {
    clearTimeout(this.looking);
    this.interval = interval;
    this.looking = this.scaled.size > 0 ? setTimeout(() => this.look(), interval) : undefined;
  }

  /** A widget is measured again once it has come to rest at another size. */
  private look(): void {
    let isMoving = false;
    for (const [widget, before] of this.scaled) {
      const { screen } = widget.element ? boxOf(widget.element) : { screen: undefined };
      isMoving ||= screen !== before;
      if (screen && screen !== before) this.scaled.set(widget, screen);
      else if (screen !== widget[MEASURED]?.screen) {
        this.scaled.delete(widget);
        if (screen) widget.triggerResize();
      }
    }
    this.lookIn(isMoving ? FIRST_LOOK : Math.min(2 * this.interval, LAST_LOOK));
  }
}

function layoutOf(element: Element): string {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  return `${offsetWidth} ${offsetHeight}`;
}

function boxOf(element: Element): Box {
  const { width, height } = element.getBoundingClientRect();
  const isScaled =
    isScaledAlong(element, 'width', width) || isScaledAlong(element, 'height', height);
  return { layout: layoutOf(element), screen: `${width} ${height}`, isScaled };
}

function isScaledAlong(element: Element, axis: 'width' | 'height', onScreen: number): boolean {
  const rounded = (element as HTMLElement)[axis === 'width' ? 'offsetWidth' : 'offsetHeight'];
  const gap = Math.abs(onScreen - rounded);
  if (gap > 1 || gap < NOISE) return gap > 1;
  // Either the layout has a fraction of a pixel, or an animation is about to end.
  const style = getComputedStyle(element);
  const sides = axis === 'width' ? ['left', 'right'] : ['top', 'bottom'];
  const edges = sides.flatMap((side) => [`padding-${side}`, `border-${side}-width`]);
  const exact = [axis, ...(style.boxSizing === 'border-box' ? [] : edges)]
    .map((property) => parseFloat(style.getPropertyValue(property)))
    .reduce((sum, length) => sum + length);
  return Math.abs(onScreen - exact) > NOISE;
}
