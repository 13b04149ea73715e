import { CSP_NONCE, DOCUMENT, Injectable, inject } from '@angular/core';
import { ɵerrorAt as errorAt } from 'ngx-aux';
import { OLD_RUNTIME } from '../errors';
import { FullReference, familyOf } from './artifact-node';
import { Once } from './once';
import { Resource } from './resource';

/** Puts scripts and style sheets into the page, each once, whichever panels ask for it. */
@Injectable({ providedIn: 'root' })
export class PageResources {
  private readonly document = inject(DOCUMENT);
  private readonly nonce = inject(CSP_NONCE, { optional: true });
  private readonly preloads = new Map<string, Element>();
  private readonly arrivals = new Once<Error | undefined>();
  private readonly versions = new Map<string, FullReference>();

  /** The version of this artifact that the page has: the first that was asked for. */
  claim(reference: FullReference): FullReference {
    const first = this.versions.get(familyOf(reference)) ?? reference;
    this.versions.set(familyOf(reference), first);
    return first;
  }

  /** Starts to fetch a resource whose turn has not come. */
  preload({ kind, url, text, usesCors }: Resource): void {
    if (text !== undefined || this.preloads.has(url) || this.arrivals.has(url)) return;
    const how = kind === 'module' ? { rel: 'modulepreload' } : { rel: 'preload', as: kind };
    const link = this.create('link', { ...how, ...cors(usesCors), href: url });
    this.preloads.set(url, this.document.head.appendChild(link));
  }

  /** Runs a script or applies a style sheet. One that threw is not run a second time. */
  async use(resource: Resource, timeout: number): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(`It did not arrive within ${timeout} ms.`), timeout);
    });
    try {
      const arrival = this.arrivals.get(resource.url, () => this.insert(resource));
      const thrown = await Promise.race([arrival, late]);
      if (thrown) throw thrown;
    } catch (cause) {
      throw errorAt(resource.url, cause);
    } finally {
      clearTimeout(timer);
    }
  }

  /** Gives what the script threw, and fails if it never came. */
  private insert(resource: Resource): Promise<Error | undefined> {
    const element = this.elementFor(resource);
    const view = this.document.defaultView as Window;
    let thrown: Error | undefined;
    const hear = ({ filename, message, error }: ErrorEvent): void => {
      if (this.document.currentScript !== element && filename !== resource.url) return;
      const isOld = /\b(CubxComponent|CubxPolymer|Polymer)\b/.test(message);
      thrown = new Error(isOld ? OLD_RUNTIME : message, { cause: error });
    };
    view.addEventListener('error', hear);

    return new Promise<Error | undefined>((resolve, reject) => {
      element.onload = () => resolve(thrown);
      element.onerror = () => {
        element.remove();
        reject(new Error('It could not be loaded. Check that the store has this file.'));
      };
      this.document.head.append(element);
      if (resource.text !== undefined) resolve(thrown);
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

function cors(isUsed?: boolean): object {
  return isUsed ? { crossOrigin: 'anonymous' } : {};
}
