import { ɵmessageOf as messageOf } from 'ngx-aux';
import { Backend, BackendFactory, BackendHost } from '../backend';
import { DescribeOptions } from '../shared/describer';
import { fromJsonOrText, toJson } from '../shared/json';
import { describerIn } from './local-options';
import { Observers } from './observers';

/** How often saving is tried again while the storage is full, in ms. */
const RETRY = 2000;

/** Keeps values in `localStorage`, as JSON under the plain key, and follows other tabs. */
export function localStorageBackend(options: DescribeOptions = {}): BackendFactory {
  const describe = describerIn(options);
  return () => ({ ...storageBackend('localStorage'), describe });
}

/** Keeps values in `sessionStorage`, as JSON under the plain key. */
export function sessionStorageBackend(options: DescribeOptions = {}): BackendFactory {
  const describe = describerIn(options);
  return () => ({ ...storageBackend('sessionStorage'), describe });
}

function storageBackend(kind: 'localStorage' | 'sessionStorage'): Backend {
  /** Absent on a server, and where the browser forbids it. Values then last as long as the page. */
  let storage: Storage | undefined;
  let host: BackendHost | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  /** Text that the storage has not taken yet. `null` is a removal. */
  const unsaved = new Map<string, string | null>();

  const get = (key: string): unknown => {
    const text = unsaved.has(key) ? unsaved.get(key) : storage?.getItem(key);
    return typeof text === 'string' ? fromJsonOrText(text) : undefined;
  };
  const observers = new Observers(get);

  const flush = (): void => {
    if (!storage) return;
    const wasFailing = retry !== undefined;
    let failure: Error | undefined;
    for (const [key, text] of unsaved) {
      try {
        if (text === null) storage.removeItem(key);
        else storage.setItem(key, text);
        unsaved.delete(key);
      } catch (cause) {
        const problem = `"${key}" is not saved, and will be once ${kind} has room`;
        failure ??= new Error(`${problem}: ${messageOf(cause)}`, { cause });
      }
    }
    clearTimeout(retry);
    retry = failure && setTimeout(flush, RETRY);
    if (failure && !wasFailing) host?.report(failure);
  };

  const followOtherTab = ({ storageArea, key }: StorageEvent): void => {
    if (storageArea !== storage) return;
    // The other tab's write is the newer one.
    if (key === null) {
      unsaved.clear();
      observers.updateAll();
    } else {
      unsaved.delete(key);
      observers.update(key);
    }
  };

  return {
    get,
    observe: observers.observe,
    fetch(key) {
      observers.doubt(key);
      return get(key);
    },
    set(key, value) {
      unsaved.set(key, value === undefined ? null : toJson(value));
      flush();
      observers.update(key);
    },
    open(opened) {
      host = opened;
      if (!host.isBrowser) return undefined;
      try {
        storage = window[kind];
      } catch (cause) {
        host.report(new Error(`The browser forbids ${kind}, so nothing is saved.`, { cause }));
      }
      window.addEventListener('storage', followOtherTab);
      return () => {
        window.removeEventListener('storage', followOtherTab);
        flush();
        clearTimeout(retry);
      };
    },
    // It may hold tokens, and it belongs to one browser.
    save: () => undefined,
  };
}
