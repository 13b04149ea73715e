import { ɵcheckKeys as checkKeys } from 'ngx-aux';
import { checkCount, checkFunction, checkPeriod, checkRecord } from '../shared/checks';
import { SocketProtocol } from './socket-protocol';

const METHODS = ['greet', 'read', 'write', 'subscribe', 'unsubscribe', 'receive', 'ping', 'renew'];

export function checkProtocol<M>(protocol: SocketProtocol<M>): SocketProtocol<M> {
  const given = checkRecord('The protocol', protocol);
  checkKeys(given, [
    ...METHODS,
    'lease',
    'poll',
    'maxReads',
    'readsBack',
    'reportsAll',
    'batch',
    'codec',
  ]);
  for (const name of METHODS)
    if (given[name] !== undefined) checkFunction(`"${name}"`, given[name]);
  checkCount('maxReads', protocol.maxReads);
  if (protocol.lease !== Infinity) checkPeriod('lease', protocol.lease);
  if (typeof protocol.poll !== 'function') checkPeriod('poll', protocol.poll);
  if (protocol.poll && !protocol.read) throw new TypeError('"poll" needs a "read" to call.');
  return protocol;
}
