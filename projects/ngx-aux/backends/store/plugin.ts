import { ɵhasMethod as hasMethod, ɵsameValue as sameValue } from 'ngx-aux';
import { Backend, ValueObserver } from '../backend';
import { checkFunction, checkPeriod, checkRecord } from '../shared/checks';
import { savable } from '../shared/savable';

/** A plugin's record of one address. The plugin may keep fields of its own on it. */
export interface PluginResource {
  readonly url: string;
  value: unknown;
  [field: string]: unknown;
}

/** A plugin as onGet documents it. */
export interface OnGetPlugin {
  /** The name of its backend. Without one, it is left out of snapshots. */
  readonly name?: string;
  /** The addresses that it takes. */
  readonly regex: RegExp;
  /** Milliseconds between polls for a subscriber that names no interval. */
  readonly checkInterval?: number;
  /** A refresh this many milliseconds after the last is skipped, unless it is forced. */
  readonly threshold?: number;
  /** What `AuxStore.command` can run. */
  readonly commands?: Readonly<Record<string, (url: string, ...params: never[]) => unknown>>;
  /** Prepares a new resource. */
  getResource?(resource: PluginResource): void;
  /** Reads the value at once. */
  get?(resource: PluginResource): unknown;
  /** Stores `resource.value`. */
  set?(resource: PluginResource): unknown;
  /** Reads the value afresh, or promises to. */
  refresh?(resource: PluginResource, options: unknown): unknown;
  /** Called when the cache drops the address. True keeps the resource. */
  clean?(resource: PluginResource): boolean | void;
  /** Called at the start of each server request. */
  start?(): void;
  /** The plugin's own state, for a snapshot. */
  save?(): unknown;
  /** Restores what `save` gave. */
  load?(state: unknown): void;
  /** May add fields to what a snapshot holds of a resource, or set `preventSave` to leave it out. */
  saveResource?(url: string, saved: Record<string, unknown>): void;
  /** Called with each resource that a snapshot restores. */
  loadResource?(resource: PluginResource): void;
}

const HANDLERS = [
  ...(['getResource', 'get', 'set', 'refresh', 'clean', 'start'] as const),
  ...(['save', 'load', 'saveResource', 'loadResource'] as const),
];

/** Makes a backend of a plugin. Its paths are whole URLs. */
export function pluginBackend(plugin: OnGetPlugin): Backend {
  checkPlugin(plugin);
  const resources = new Map<string, PluginResource>();
  const observers = new Map<string, ValueObserver>();
  /** Restored values that stand in for the next fetch. */
  const restored = new Set<string>();

  const resourceAt = (url: string): PluginResource => {
    let resource = resources.get(url);
    if (!resource) {
      resources.set(url, (resource = { url, value: undefined }));
      plugin.getResource?.(resource);
    }
    return resource;
  };
  const read = (url: string): unknown => {
    const resource = resourceAt(url);
    return plugin.get ? (resource.value = plugin.get(resource)) : resource.value;
  };
  const release = (url: string): void => {
    observers.delete(url);
    const resource = resourceAt(url);
    // With no way to read it again, the resource is the only copy of the data.
    const isData = resource.value !== undefined && !plugin.get && !plugin.refresh;
    if (!(plugin.clean ? plugin.clean(resource) : isData)) resources.delete(url);
  };
  const command =
    (run: (url: string, ...params: never[]) => unknown) =>
    (url: string, ...params: never[]): unknown => {
      const result = run.call(plugin.commands, url, ...params);
      for (const [other, observer] of [...observers]) {
        if (!sameValue(resourceAt(other).value, read(other)))
          observer.next(resourceAt(other).value);
      }
      return result;
    };

  return {
    polling: { interval: plugin.checkInterval, threshold: plugin.threshold },
    commands: Object.fromEntries(
      Object.entries(plugin.commands ?? {}).map(([name, run]) => [name, command(run)]),
    ),
    open(host) {
      if (!host.isBrowser) plugin.start?.();
    },
    observe(url, observer) {
      observers.set(url, observer);
      const value = read(url);
      if (value !== undefined) observer.next(value);
      return () => release(url);
    },
    get: read,
    fetch(url, options, signal) {
      if (restored.delete(url) || !plugin.refresh) return read(url);
      const resource = resourceAt(url);
      return after(plugin.refresh(resource, options), (value) => {
        if (!signal.aborted) resource.value = value;
        return value;
      });
    },
    set(url, value) {
      const resource = resourceAt(url);
      const before = resource.value;
      const undo = (error: unknown): never => {
        if (resource.value === value) resource.value = before;
        throw error;
      };
      const report = (answer: unknown): unknown => {
        observers.get(url)?.next(resource.value);
        return answer;
      };
      resource.value = value;
      try {
        return after(plugin.set?.(resource), report, undo);
      } catch (error) {
        return undo(error);
      }
    },
    save(canSave) {
      if (!plugin.name) return undefined;
      const saved = [...resources].flatMap(([url, { value }]) => {
        const fields: Record<string, unknown> = { value };
        plugin.saveResource?.(url, fields);
        return fields['preventSave'] ? [] : [[url, fields] as const];
      });
      const state = plugin.save?.();
      const isFit = canSave?.(plugin.name, state) ?? true;
      return { state: isFit ? state : undefined, resources: savable(saved, canSave) };
    },
    load(snapshot) {
      const { state, resources: saved } = checkRecord('The state', snapshot);
      const loaded = Object.entries(checkRecord('"resources"', saved)).map(
        ([url, fields]): PluginResource => ({
          value: undefined,
          ...checkRecord(`"${url}"`, fields),
          url,
        }),
      );
      return () => {
        if (state !== undefined) plugin.load?.(state);
        resources.clear();
        for (const resource of loaded) {
          const { url, value } = resource;
          resources.set(url, resource);
          if (value !== undefined && !observers.has(url)) restored.add(url);
          plugin.loadResource?.(resource);
        }
        for (const [url, observer] of [...observers]) observer.next(read(url));
      };
    },
  };
}

/** `then`, but at once for an answer that is no promise. */
function after(
  answer: unknown,
  accepted: (value: unknown) => unknown,
  refused?: (error: unknown) => unknown,
): unknown {
  return hasMethod(answer, 'then')
    ? Promise.resolve(answer).then(accepted, refused)
    : accepted(answer);
}

function checkPlugin(plugin: OnGetPlugin): void {
  if (!(plugin?.regex instanceof RegExp)) {
    throw new TypeError('A plugin needs a "regex" that matches its addresses.');
  }
  checkPeriod('checkInterval', plugin.checkInterval);
  for (const name of HANDLERS) {
    if (plugin[name] !== undefined) checkFunction(`The plugin's "${name}"`, plugin[name]);
  }
}
