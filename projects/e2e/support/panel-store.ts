import { once } from 'node:events';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { manifest } from '../../ngx-aux/panels/spec-support/manifests';
import { Stage, test as base } from './stage';

const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
};

/** A store of webpackages on a loopback port, which each test fills. */
class PanelStore {
  url = '';
  readonly files = new Map<string, string | Buffer>();
  readonly requests: string[] = [];
  private readonly gates = new Map<string, Promise<void>>();

  readonly server = createServer(async (request, response) => {
    const path = new URL(request.url!, this.url).pathname.replace('/store/', '');
    this.requests.push(path);
    await this.gates.get(path);
    response.writeHead(this.files.has(path) ? 200 : 404, {
      'Access-Control-Allow-Origin': '*',
      'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
    });
    response.end(this.files.get(path));
  });

  add(id: string, artifacts: object, files: Record<string, string> = {}) {
    this.files.set(`${id}/manifest.webpackage`, JSON.stringify(manifest(id, artifacts)));
    for (const [path, text] of Object.entries(files)) this.files.set(`${id}/${path}`, text);
  }

  /** Leaves requests for a file unanswered until the function that it gives is called. */
  holdBack(path: string) {
    let release!: () => void;
    this.gates.set(path, new Promise((resolve) => (release = resolve)));
    return release;
  }
}

/** `config` runs in the page, and gives the settings of `provideAuxPanels` besides the store. */
type Mount = (
  template: string,
  options?: { fields?: Parameters<Stage['mount']>[1]; config?: (kit: any) => object },
) => Promise<void>;

export const test = base.extend<{ store: PanelStore; mount: Mount }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads this pattern.
  store: async ({}, use) => {
    const store = new PanelStore();
    await once(store.server.listen(0, '127.0.0.1').unref(), 'listening');
    store.url = `http://127.0.0.1:${(store.server.address() as AddressInfo).port}/store`;
    await use(store);
    store.server.close();
    store.server.closeAllConnections();
  },

  mount: ({ stage, store }, use) =>
    use((template, { fields, config } = {}) => {
      const setUp = `async (kit) => {
        await kit.load('panels');
        const config = { store: '${store.url}', ...(await (${config})?.(kit)) };
        return { imports: [kit.AuxPanelsModule], providers: [kit.provideAuxPanels(config)] };
      }`;
      return stage.mount(template, fields, { setUp: setUp as never });
    }),
});

export { compound, manifest } from '../../ngx-aux/panels/spec-support/manifests';
export { drag, expect, frames, grab } from './stage';
