import { CSP_NONCE, DOCUMENT, Injectable, inject } from '@angular/core';
import { ɵerrorAt as errorAt } from 'ngx-aux';
import { firstValueFrom, fromEvent, merge, timer } from 'rxjs';
import { NEEDS_POLYMER, UNLISTED_RUNTIME } from '../errors';
import { Once } from './once';
import { Resource, withoutFragment } from './resource';

const MODULE_RAN = 'aux-module-ran';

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
  private lastModule: Promise<unknown> = Promise.resolve();

  /** Starts to fetch a resource whose turn has not come. */
  preload({ kind, url, text, usesCors }: Resource): void {
    if (text !== undefined || this.preloads.has(url) || this.arrivals.has(url)) return;
    const how = kind === 'module' ? { rel: 'modulepreload' } : { rel: 'preload', as: kind };
    const link = this.create('link', { ...how, ...cors(usesCors), href: url });
    this.preloads.set(url, this.document.head.appendChild(link));
  }

  /** Runs a script or applies a style sheet, and gives its element. One that threw is not run a second time. */
  async use(resource: Resource, timeout: number): Promise<Element> {
    let patience: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      patience = setTimeout(() => reject(`It did not arrive within ${timeout} ms.`), timeout);
    });
    try {
      const arrival = this.arrivals.get(resource.url, () => this.insertInTurn(resource));
      const { element, thrown } = await Promise.race([arrival, late]);
      if (thrown) throw thrown;
      return element;
    } catch (cause) {
      throw errorAt(resource.url, cause);
    } finally {
      clearTimeout(patience);
    }
  }

  /** An inline module's error does not name it, so they are parsed one at a time. */
  private insertInTurn(resource: Resource): Promise<Arrival> {
    if (!isInlineModule(resource)) return this.insert(resource);
    const insert = (): Promise<Arrival> => this.insert(resource);
    return (this.lastModule = this.lastModule.then(insert, insert));
  }

  /** An inline module has no `load` event, but its syntax error comes before the next one runs. */
  private async afterAnotherModule(): Promise<void> {
    const textContent = `document.dispatchEvent(new Event('${MODULE_RAN}'))`;
    const another = this.document.head.appendChild(
      this.create('script', { type: 'module', textContent }),
    );
    // A content security policy may keep both from running.
    await firstValueFrom(merge(fromEvent(this.document, MODULE_RAN), timer(1000)));
    another.remove();
  }

  /** Fails if the file never came. */
  private insert(resource: Resource): Promise<Arrival> {
    const element = this.elementFor(resource);
    const view = this.document.defaultView as Window;
    let thrown: Error | undefined;
    const hear = (event: ErrorEvent): void => {
      const isOwn = isInlineModule(resource)
        ? event.error instanceof SyntaxError &&
          event.filename.startsWith(withoutFragment(new URL(this.document.URL)))
        : this.document.currentScript === element || event.filename === resource.url;
      if (isOwn) thrown = new Error(explain(event, resource), { cause: event.error });
    };
    view.addEventListener('error', hear);

    return new Promise<Arrival>((resolve, reject) => {
      const arrive = (): void => resolve({ element, thrown });
      element.onload = arrive;
      element.onerror = () => {
        element.remove();
        reject(new Error('It could not be loaded. Check that the store has this file.'));
      };
      this.document.head.append(element);
      if (isInlineModule(resource)) void this.afterAnotherModule().then(arrive);
      else if (resource.text !== undefined) arrive();
    }).finally(() => {
      view.removeEventListener('error', hear);
      this.preloads.get(resource.url)?.remove();
      this.preloads.delete(resource.url);
    });
  }

  private elementFor({ kind, url, text, line = 1, media = '', usesCors }: Resource): HTMLElement {
    const type = kind === 'module' ? { type: 'module' } : {};
    if (text !== undefined) {
      if (kind === 'style') return this.create('style', { media, textContent: text });
      // So that the browser's own errors name the file, and its line.
      const textContent = `${'\n'.repeat(line - 1)}${text}\n//# sourceURL=${url}`;
      return this.create('script', { ...type, textContent });
    }
    return kind === 'style'
      ? this.create('link', { rel: 'stylesheet', media, ...cors(usesCors), href: url })
      : this.create('script', { ...type, ...cors(usesCors), src: url });
  }

  private create(tag: string, properties: object): HTMLElement {
    return Object.assign(this.document.createElement(tag), { nonce: this.nonce ?? '' }, properties);
  }
}

function isInlineModule({ kind, text }: Resource): boolean {
  return kind === 'module' && text !== undefined;
}

function explain({ message, filename, lineno, error }: ErrorEvent, resource: Resource): string {
  if (/\b(CubxPolymer|Polymer)\b/.test(message)) return NEEDS_POLYMER;
  if (error instanceof ReferenceError && /\bCubxComponent\b/.test(message)) return UNLISTED_RUNTIME;
  // An error may also come from a function of another file.
  const isOwn = filename === resource.url || (resource.line && error instanceof SyntaxError);
  const reason = message.replace("Failed to execute 'append' on 'Element': ", '');
  return isOwn && lineno ? `${reason} (line ${lineno})` : reason;
}

function cors(isUsed?: boolean): object {
  return isUsed ? { crossOrigin: 'anonymous' } : {};
}
