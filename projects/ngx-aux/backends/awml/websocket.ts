import { BackendFactory } from '../backend';
import { RemoteOptions } from '../remote/remote-options';
import { SessionHost } from '../remote/session';
import { socketLink } from '../socket/socket-link';
import { UrlSource } from '../socket/socket-url';
import { Device } from './parameter';
import { parameterBackend, parameterSession } from './parameter-session';
import { PathTypes } from './path-types';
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
  const { link, connect } = socketLink('websocketBackend', options);
  const open = (host: SessionHost, types: PathTypes): Promise<void> =>
    connect(host, (wire) => {
      const client = new RpcClient(wire, host);
      greet(client, host, types);
      return client;
    });
  return parameterBackend(link, open);
}

function greet(client: RpcClient, host: SessionHost, types: PathTypes): void {
  client.request('capabilities', [], (ok, _, capabilities) => {
    if (!ok) return host.lost(capabilities);
    const device: Device = {
      needsInfo: Boolean((capabilities as { supportsIds?: unknown } | null)?.supportsIds),
      timeout: host.timeout,
      types,
      request: (method, args, answer) => client.request(method, args, answer),
    };
    // The protocol has no heartbeat, but every server answers this.
    const ping = (): void => void client.request('capabilities', [], () => undefined);
    host.opened(parameterSession(device, ping));
  });
}
