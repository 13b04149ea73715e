import { once } from 'node:events';
import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves a built app on a free loopback port. A path with no extension gets its index page. */
export async function serve(folder) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = join(folder, pathname, extname(pathname) ? '' : 'index.html');
    const exists = statSync(file, { throwIfNoEntry: false })?.isFile();
    if (!exists && extname(pathname)) return response.writeHead(404).end();
    const served = exists ? file : join(folder, 'index.html');
    response.setHeader('Content-Type', TYPES[extname(served)] ?? 'application/octet-stream');
    if (extname(served) !== '.html') response.setHeader('Cache-Control', 'max-age=3600');
    createReadStream(served).pipe(response);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
