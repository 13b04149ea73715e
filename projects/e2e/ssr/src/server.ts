// Serves the app and a small API on a free loopback port, until its standard input closes.
import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';

const TYPES: Record<string, string> = { js: 'text/javascript', css: 'text/css' };
const API: Record<string, string> = { '/api/gain': '-20', '/api/floor': '-1e999' };
const engine = new AngularNodeAppEngine();

export const reqHandler = createNodeRequestHandler(async (request, response) => {
  const { pathname } = new URL(request.url!, 'http://127.0.0.1');
  const extension = /\.(\w+)$/.exec(pathname)?.[1];
  if (pathname in API) {
    // Long enough for two renderings to overlap.
    await setTimeout(100);
    response.setHeader('Content-Type', 'application/json').end(API[pathname]);
  } else if (extension) {
    response.setHeader('Content-Type', TYPES[extension] ?? 'application/octet-stream');
    response.end(await readFile(new URL(`../browser${pathname}`, import.meta.url)));
  } else {
    await writeResponseToNodeResponse((await engine.handle(request))!, response);
  }
});

if (isMainModule(import.meta.url)) {
  const server = createServer(reqHandler);
  server.listen(0, '127.0.0.1', () =>
    console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
  );
  process.stdin.resume().on('end', () => process.exit());
}
