import { fromEvent } from 'rxjs';
import { BackendFactory } from '../backend';
import { remoteBackend } from '../remote/remote-backend';
import { RemoteOptions, UrlSource, remoteSettings, urlGetter } from '../remote/remote-options';
import { SessionHost } from '../remote/session';
import { checkCount, checkRecord } from '../shared/checks';
import { Device } from './parameter';
import { parameterSession } from './parameter-session';
import { RpcClient } from './rpc-client';

/** The options of `websocketBackend`. */
export interface WebSocketOptions extends RemoteOptions {
  /** A `ws://` or `wss://` URL, or a path on the page's own host. */
  readonly url: UrlSource;
  /** The subprotocols to offer. */
  readonly protocols?: string | readonly string[];
  /** A longer frame is reported and dropped unread. The default is 4,194,304 characters. */
  readonly maxFrameSize?: number;
}

/** Talks to a server of AWML's RPC protocol, and reconnects when the link fails. */
export function websocketBackend(options: WebSocketOptions): BackendFactory {
  checkRecord('The options of websocketBackend', options);
  const settings = remoteSettings(options, ['url', 'protocols', 'maxFrameSize']);
  const getUrl = urlGetter(options.url, /^(wss?:\/\/[^/]|\/)/i, 'wss://host/path');
  const { protocols = [], maxFrameSize = 4 * 2 ** 20 } = options;
  checkCount('maxFrameSize', maxFrameSize);

  const open = async (host: SessionHost): Promise<void> => {
    const url = await getUrl();
    if (host.lifetime.closed) return;
    const whole = url.startsWith('/')
      ? new URL(url, location.href).href.replace('http', 'ws')
      : url;
    const socket = new WebSocket(whole, [protocols].flat());
    const client = new RpcClient(socket, host, maxFrameSize);
    const on = <T extends Event>(name: string, handle: (event: T) => void): void =>
      host.lifetime.add(fromEvent<T>(socket, name).subscribe(handle));
    on('open', () => greet(client, host));
    on<MessageEvent>('message', ({ data }) => client.receive(data));
    on<CloseEvent>('close', ({ code, reason }) =>
      host.lost(`The socket closed with code ${code}${reason && `: ${reason}`}.`),
    );
    host.lifetime.add(() => {
      // The last move of a fader may still be in the batch.
      client.flush();
      socket.close();
    });
  };
  return () => remoteBackend(settings, { open, mayOmitReplies: true });
}

function greet(client: RpcClient, host: SessionHost): void {
  client.request('capabilities', [], (ok, _, capabilities) => {
    if (!ok) return host.lost(capabilities);
    const device: Device = {
      needsInfo: Boolean((capabilities as { supportsIds?: unknown } | null)?.supportsIds),
      timeout: host.timeout,
      request: (method, args, answer) => client.request(method, args, answer),
    };
    // The protocol has no heartbeat, but every server answers this.
    const ping = (): void => void client.request('capabilities', [], () => undefined);
    host.opened(parameterSession(device, ping));
  });
}
