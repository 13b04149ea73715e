import { Device, socketServer } from './device';

type Answer = (ok: number, last: number, data: unknown) => void;

/** AWML's own RPC server in front of its own local backend, which is given ids if asked. */
export async function awmlServer(values: Record<string, unknown>, { ids = false } = {}) {
  const awml: any = await import('@deutschesoft/awml/src/index.node.js' as string);
  const local = new awml.LocalBackend({ data: values });
  await local.waitOpen();
  const state = { ...values };
  const writes: Device['writes'] = [];
  const subscriptions: string[] = [];
  const change = (path: string, value: unknown) => local.setByPath(path, (state[path] = value));
  const set = (path: string, value: unknown) => {
    writes.push([path, value]);
    change(path, value);
  };
  const observe = (path: string, answer: Answer) => {
    subscriptions.push(`+${path}`);
    const stop = local.observeByPath(path, answer);
    return () => {
      subscriptions.push(`-${path}`);
      stop();
    };
  };

  // With ids there are no methods by path, so a client that used them would fail.
  const paths = Object.keys(values);
  const backend = ids
    ? {
        observeInfo(path: string, answer: Answer) {
          if (path === 'sum') answer(1, 0, { type: 'function', id: 'sum' });
          else if (paths.includes(path))
            answer(1, 0, { type: 'parameter', id: paths.indexOf(path) });
          else answer(0, 0, new Error('Not found.'));
        },
        observeById: (id: number, answer: Answer) => observe(paths[id], answer),
        setById: (id: number, value: unknown) => set(paths[id], value),
        callById: async (_: string, [a, b]: number[]) => a + b,
      }
    : { observeInfo: local.observeInfo.bind(local), observeByPath: observe, setByPath: set };

  const { server, port, url, close } = await socketServer();
  const frames: unknown[][] = [];
  server.on('connection', (socket) => {
    socket.on('message', (data) => frames.push(JSON.parse(String(data))));
    // AWML expects text as a string, as ws gave it before its version 8.
    const asText = {
      send: (frame: string) => socket.send(frame),
      close: () => socket.close(),
      on: (event: string, listener: (data: string) => void) =>
        socket.on(event, (data) => listener(String(data))),
    };
    new awml.RPCServerBackendConnector(awml.WebSocketRPCServer.getFactory(asText), {
      ...backend,
      supportsIds: () => ids,
      on: local.on.bind(local),
    });
  });
  const read = (path: string) => state[path];
  return { port, url, frames, writes, subscriptions, read, change, close };
}
