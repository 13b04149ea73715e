import { Injectable, OnDestroy } from '@angular/core';
import { Observable } from 'rxjs';

/** One `ResizeObserver` for the whole application. */
@Injectable({ providedIn: 'root' })
export class BoxObserver implements OnDestroy {
  private readonly listeners = new Map<Element, () => void>();
  private observer?: ResizeObserver;

  /** Emits whenever the element's box changes. Servers and jsdom have no boxes. */
  changes(element: Element): Observable<void> {
    return new Observable((subscriber) => {
      if (typeof ResizeObserver === 'undefined') return undefined;
      const observer = (this.observer ??= this.createObserver());
      this.listeners.set(element, () => subscriber.next());
      observer.observe(element);
      return () => {
        this.listeners.delete(element);
        observer.unobserve(element);
      };
    });
  }

  ngOnDestroy(): void {
    this.observer?.disconnect();
  }

  private createObserver(): ResizeObserver {
    return new ResizeObserver((entries) => {
      for (const { target } of entries) this.listeners.get(target)?.();
    });
  }
}
