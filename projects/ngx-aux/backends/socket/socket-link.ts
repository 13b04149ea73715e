import { fromEvent } from 'rxjs';
import { RemoteOptions, remoteOptions } from '../remote/remote-options';
import { SessionHost } from '../remote/session';
import { UrlSource, socketUrl } from './socket-url';

/** With this many bytes unsent, the other end has evidently stopped reading. */
const MAX_UNSENT = 16 * 2 ** 20;

/** The options of `socketBackend`. */
export interface SocketOptions extends RemoteOptions {
  /** A `ws://` or `wss://` URL, or a path on the page's own host. */
  readonly url: UrlSource;
  /** The subprotocols to offer. */
  readonly protocols?: string | readonly string[];
  /** A longer frame is reported and dropped unread. The default is 4,194,304 characters or bytes. */
  readonly maxFrameSize?: number;
}

/** The sending end of an open socket. */
export interface Wire {
  /** False from the moment that the socket begins to close, which may take long. Nothing is sent then. */
  isOpen(): boolean;
  send(frame: string | ArrayBuffer | ArrayBufferView): void;
}

/** What a protocol does with an open socket's frames. */
export interface FrameReader {
  receive(frame: string | ArrayBuffer): void;
  /** A frame could not be used. */
  drop(problem: string): void;
  /** Sends what waits for a batch. */
  flush(): void;
}

interface SocketLink {
  readonly link: RemoteOptions;
  /** Opens a socket for one session, and calls `start` when it is open. */
  connect(host: SessionHost, start: (wire: Wire) => FrameReader): Promise<void>;
}

/** Checks the options of a backend on a WebSocket, and gives the means to open its sockets. */
export function socketLink(backend: string, options: SocketOptions): SocketLink {
  const link = remoteOptions(backend, options, {
    url: 'any',
    protocols: 'any',
    maxFrameSize: 'count',
  });
  const getUrl = socketUrl(options.url);
  const { protocols = [], maxFrameSize = 4 * 2 ** 20 } = options;

  const connect: SocketLink['connect'] = async (host, start) => {
    const url = await getUrl();
    if (host.lifetime.closed) return;
    const socket = new WebSocket(url, [protocols].flat());
    socket.binaryType = 'arraybuffer';
    let reader: FrameReader | undefined;
    const on = <T extends Event>(name: string, handle: (event: T) => void): void =>
      host.lifetime.add(fromEvent<T>(socket, name).subscribe(handle));
    on('open', () => {
      try {
        reader = start(wireOf(socket, host));
      } catch (error) {
        host.lost(error);
      }
    });
    on<MessageEvent<string | ArrayBuffer>>('message', ({ data }) => {
      host.heard();
      const isText = typeof data === 'string';
      if ((isText ? data.length : data.byteLength) <= maxFrameSize) return reader?.receive(data);
      const unit = isText ? 'characters' : 'bytes';
      reader?.drop(`A frame is longer than "maxFrameSize", ${maxFrameSize} ${unit}`);
    });
    on<CloseEvent>('close', ({ code, reason }) => {
      // The rest of the URL may hold a token.
      const advice = ` It never opened: check that the server or bridge at ${new URL(url).host} runs, and admits this page.`;
      host.lost(
        `The socket closed with code ${code}${reason && `: ${reason}`}.${reader ? '' : advice}`,
      );
    });
    host.lifetime.add(() => {
      // The last move of a fader may still be in a batch.
      reader?.flush();
      socket.close();
    });
  };
  return { link, connect };
}

function wireOf(socket: WebSocket, host: SessionHost): Wire {
  const isOpen = (): boolean => socket.readyState === socket.OPEN;
  return {
    isOpen,
    send(frame) {
      if (!isOpen()) return;
      if (socket.bufferedAmount > MAX_UNSENT) host.lost('The server has stopped reading.');
      else socket.send(frame);
    },
  };
}
