import { Observable } from 'rxjs';

interface Watch {
  isInside: boolean;
  readonly listeners: Set<(isInside: boolean) => void>;
}

/** The view with a margin around it. */
export class Area {
  private readonly watches = new Map<Element, Watch>();
  private observer?: IntersectionObserver;

  constructor(private readonly margin: string) {}

  /** An element is taken to be inside until the browser has said otherwise. */
  has(element: Element): Observable<boolean> {
    return new Observable((subscriber) => {
      // jsdom has no view.
      if (typeof IntersectionObserver === 'undefined') return subscriber.next(true);
      const observer = (this.observer ??= this.createObserver());
      const watch = this.watches.get(element) ?? { isInside: true, listeners: new Set() };
      const tell = (isInside: boolean): void => subscriber.next(isInside);
      this.watches.set(element, watch);
      if (watch.listeners.add(tell).size === 1) observer.observe(element);
      tell(watch.isInside);
      return () => {
        watch.listeners.delete(tell);
        if (watch.listeners.size > 0) return;
        this.watches.delete(element);
        observer.unobserve(element);
      };
    });
  }

  private createObserver(): IntersectionObserver {
    const tell = (entries: IntersectionObserverEntry[]): void => {
      for (const { target, isIntersecting } of entries) {
        const watch = this.watches.get(target);
        if (watch) watch.isInside = isIntersecting;
        watch?.listeners.forEach((listener) => listener(isIntersecting));
      }
    };
    // The second margin is for scrolling containers inside the page.
    const margins = { rootMargin: this.margin, scrollMargin: this.margin };
    return new IntersectionObserver(tell, margins);
  }
}
