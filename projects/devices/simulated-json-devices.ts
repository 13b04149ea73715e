import { jsonServer } from './json-device';

/** A simulated CamillaDSP, with the manners of version 4.1's source. It takes no value of a wrong type. */
export async function simulatedCamilla() {
  const state: Record<string, unknown> = { Volume: -6, Mute: true };
  let result: unknown = 'Ok';
  const server = await jsonServer((request, send) => {
    const isRead = typeof request === 'string';
    const [command, value] = isRead ? [request] : Object.entries<any>(request)[0];
    const name = command.slice(3);
    if (!(name in state)) return send({ Invalid: { error: `unknown variant ${command}` } });
    if (isRead) return send({ [command]: { result: 'Ok', value: state[name] } });
    if (typeof value !== typeof state[name]) return send({ Invalid: { error: 'invalid type' } });
    if (result === 'Ok')
      state[name] = name === 'Mute' ? value : Math.min(Math.max(value, -150), 50);
    send({ [command]: { result } });
  });
  return { ...server, refuseWith: (error: unknown) => void (result = error) };
}

/** A simulated Q-SYS core, with the manners that QRC's manual describes. A poll gives only changes. */
export function simulatedQsys() {
  const state: Record<string, number> = { gain: -6, mute: 1 };
  const polled = new Map<string, number | undefined>();
  let isLoggedOn = false;
  return jsonServer(({ id, method, params }, send) => {
    const answer = (result: unknown) => send({ jsonrpc: '2.0', id, result });
    const refuse = (code: number, message: string) =>
      send({ jsonrpc: '2.0', id, error: { code, message } });
    if (method === 'Logon') isLoggedOn = params.Password === '1234';
    if (!isLoggedOn) return refuse(10, 'Logon required');
    if (method === 'ChangeGroup.Poll') {
      const changed = [...polled.keys()].filter((name) => polled.get(name) !== state[name]);
      for (const name of changed) polled.set(name, state[name]);
      return answer({ Changes: changed.map((Name) => ({ Name, Value: state[Name] })) });
    }
    if (method === 'ChangeGroup.AddControl') {
      for (const name of params.Controls) polled.set(name, undefined);
    } else if (method === 'Control.Set') {
      if (!(params.Name in state)) return refuse(8, 'Unknown control');
      state[params.Name] = Math.min(Number(params.Value), 20);
    }
    answer(true);
  });
}
