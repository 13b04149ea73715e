import { HttpClient, HttpErrorResponse, HttpEventType } from '@angular/common/http';
import { DOCUMENT, ErrorHandler, Injectable, Injector, inject } from '@angular/core';
import { ɵerrorAt as errorAt } from 'ngx-aux';
import { filter, firstValueFrom, tap, throwError, timeout } from 'rxjs';
import { PANELS_CONFIG } from '../config';
import { reportAt } from '../errors';
import { decodeText } from '../manifest/decode-text';
import { check, webpackageId as webpackageIdSchema } from '../manifest/fields';
import { checkSize } from '../manifest/limits';
import { Manifest } from '../manifest/manifest';
import { readManifest } from '../manifest/parse-manifest';
import { FullReference, nameOf } from './artifact-node';
import { crcInit } from './crc-init';
import { Once } from './once';
import { folderUrl, isInside } from './urls';

const DEFAULT_TIMEOUT = 30_000;

/** The files of the configured store, and the rule that nothing comes from anywhere else. */
@Injectable({ providedIn: 'root' })
export class Store {
  private readonly config = inject(PANELS_CONFIG);
  private readonly document = inject(DOCUMENT);
  private readonly injector = inject(Injector);
  private readonly manifests = new Once<Manifest>();
  private readonly texts = new Once<string>();

  readonly timeout = this.config.timeout ?? DEFAULT_TIMEOUT;

  manifest(webpackageId: string): Promise<Manifest> {
    const url = `${this.url}${check(webpackageIdSchema, webpackageId)}/manifest.webpackage`;
    const report = reportAt(url, (error) => this.injector.get(ErrorHandler).handleError(error));
    return this.manifests.get(url, () => this.read(url, (bytes) => readManifest(bytes, report)));
  }

  text(url: string): Promise<string> {
    return this.texts.get(url, () => this.read(url, decodeText));
  }

  has(url: string): boolean {
    return isInside(new URL(url), this.url);
  }

  folderOf(reference: FullReference): string {
    return `${this.url}${nameOf(reference)}/`;
  }

  /** The URL of a resource, if it is one that may be loaded. */
  locate(path: string, base: string): URL {
    const url = new URL(path, base);
    const allowed = this.config.allowResourcesFrom ?? [];
    const folders = [this.url, ...allowed.map((it) => folderUrl(it, this.document.baseURI))];
    if (folders.some((folder) => isInside(url, folder))) return url;
    if (crcInit(this.document).allowAbsoluteResourceUrls && /^(https?:)?\/\//.test(path))
      return url;
    throw new Error(
      `The resource "${path}" is outside the store. Move it there, or list its folder in provideAuxPanels({ allowResourcesFrom }).`,
    );
  }

  /** What `this` means on a tag: the webpackage from which the page itself was served. */
  webpackageOfPage(): string {
    const page = this.document.URL;
    if (this.has(page)) return page.slice(this.url.length).split('/')[0];
    throw new Error('"this" names no webpackage, since the page is not in the store. Give an id.');
  }

  private get url(): string {
    if (this.config.store !== undefined) return folderUrl(this.config.store, this.document.baseURI);
    throw new Error(
      "No store is configured. Add provideAuxPanels({ store: '…' }) to the providers.",
    );
  }

  private async read<T>(url: string, parse: (bytes: ArrayBuffer) => T): Promise<T> {
    const late = (): Error => new Error(`It did not arrive within ${this.timeout} ms.`);
    // Asked for late, since it warns on a server, where nothing is ever fetched.
    const response = this.injector
      .get(HttpClient)
      .get(url, { responseType: 'arraybuffer', observe: 'events', reportProgress: true })
      .pipe(
        tap((event) => {
          if (event.type === HttpEventType.DownloadProgress) checkSize(event.loaded);
        }),
        filter((event) => event.type === HttpEventType.Response),
        timeout({ first: this.timeout, with: () => throwError(late) }),
      );
    try {
      return parse((await firstValueFrom(response)).body ?? new ArrayBuffer(0));
    } catch (error) {
      throw errorAt(url, error instanceof HttpErrorResponse ? explain(error) : error);
    }
  }
}

function explain({ status }: HttpErrorResponse): string {
  return status
    ? `The store answered with status ${status}.`
    : 'The store could not be reached, or does not allow this origin.';
}
