import { BackendFactory } from '../backend';
import { remoteBackend } from '../remote/remote-backend';
import { checkFunction } from '../shared/checks';
import { RoundTrip } from './round-trip';
import { SocketOptions, socketLink } from './socket-link';
import { SessionSocket, SocketProtocol } from './socket-protocol';
import { SocketSession } from './socket-session';

/**
 * Makes a backend of a device on a WebSocket, whose messages are of type `M`.
 * @param describe Gives the protocol. It is called for each session, and may keep that session's state.
 */
export function socketBackend<M = unknown>(
  options: SocketOptions,
  describe: (socket: SessionSocket<M>, roundTrip: RoundTrip) => SocketProtocol<M>,
): BackendFactory {
  const { link, connect } = socketLink('socketBackend', options);
  checkFunction('The second argument of socketBackend', describe);
  return remoteBackend(link, {
    open: (host) => connect(host, (wire) => new SocketSession(wire, host, describe).start()),
  });
}
