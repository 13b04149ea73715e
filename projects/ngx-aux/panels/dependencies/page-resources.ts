import { CSP_NONCE, DOCUMENT, Injectable, inject } from '@angular/core';
import { ɵerrorAt as errorAt } from 'ngx-aux';
import { NEEDS_POLYMER, UNLISTED_RUNTIME } from '../errors';
import { Once } from './once';
import { Resource } from './resource';

interface Arrival {
  readonly element: Element;
  /** What the script threw. */
  readonly thrown?: Error;
}

/** Puts scripts and style sheets into the page, each once, whichever panels ask for it. */
@Injectable({ providedIn: 'root' })
export class PageResources {
  private readonly document = inject(DOCUMENT);
  private readonly nonce = inject(CSP_NONCE, { optional: true });
  private readonly preloads = new Map<string, Element>();
  private readonly arrivals = new Once<Arrival>();

  /** Starts to fetch a resource whose turn has not come. */
  preload({ kind, url, text, usesCors }: Resource): void {
    if (text !== undefined || this.preloads.has(url) || this.arrivals.has(url)) return;
    const how = kind === 'module' ? { rel: 'modulepreload' } : { rel: 'preload', as: kind };
    const link = this.create('link', { ...how, ...cors(usesCors), href: url });
    this.preloads.set(url, this.document.head.appendChild(link));
  }

  /** Runs a script or applies a style sheet, and gives its element. One that threw is not run a second time. */
  async use(resource: Resource, timeout: number): Promise<Element> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(`It did not arrive within ${timeout} ms.`), timeout);
    });
    try {
      const arrival = this.arrivals.get(resource.url, () => this.insert(resource));
      const { element, thrown } = await Promise.race([arrival, late]);
      if (thrown) throw thrown;
      return element;
    } catch (cause) {
      throw errorAt(resource.url, cause);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Fails if the file never came. */
  private insert(resource: Resource): Promise<Arrival> {
    const element = this.elementFor(resource);
    const view = this.document.defaultView as Window;
    let thrown: Error | undefined;
    const hear = (event: ErrorEvent): void => {
      if (this.document.currentScript !== element && event.filename !== resource.url) return;
      thrown = new Error(explain(event, resource), { cause: event.error });
    };
    view.addEventListener('error', hear);

    return new Promise<Arrival>((resolve, reject) => {
      element.onload = () => resolve({ element, thrown });
      element.onerror = () => {
        element.remove();
        reject(new Error('It could not be loaded. Check that the store has this file.'));
      };
      this.document.head.append(element);
      if (resource.text !== undefined) resolve({ element, thrown });
    }).finally(() => {
      view.removeEventListener('error', hear);
      this.preloads.get(resource.url)?.remove();
      this.preloads.delete(resource.url);
    });
  }

  private elementFor({ kind, url, text, usesCors }: Resource): HTMLElement {
    const type = kind === 'module' ? { type: 'module' } : {};
    if (text !== undefined) {
      return this.create(kind === 'style' ? 'style' : 'script', { ...type, textContent: text });
    }
    return kind === 'style'
      ? this.create('link', { rel: 'stylesheet', ...cors(usesCors), href: url })
      : this.create('script', { ...type, ...cors(usesCors), src: url });
  }

  private create(tag: string, properties: object): HTMLElement {
    return Object.assign(this.document.createElement(tag), { nonce: this.nonce ?? '' }, properties);
  }
}

function explain({ message, filename, lineno, error }: ErrorEvent, resource: Resource): string {
  if (/\b(CubxPolymer|Polymer)\b/.test(message)) return NEEDS_POLYMER;
  if (error instanceof ReferenceError && /\bCubxComponent\b/.test(message)) return UNLISTED_RUNTIME;
  // Other errors of an inline script may come from a function that it calls.
  const isOwn = resource.line ? error instanceof SyntaxError : filename === resource.url;
  return isOwn && lineno ? `${message} (line ${lineno + (resource.line ?? 1) - 1})` : message;
}

function cors(isUsed?: boolean): object {
  return isUsed ? { crossOrigin: 'anonymous' } : {};
}
