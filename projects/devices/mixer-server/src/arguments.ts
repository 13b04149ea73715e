import { parseArgs } from 'node:util';
import { MixerServerOptions } from './server';

export const USAGE =
  'npm run mixer -- [--port 8080] [--host 127.0.0.1] [--delay 0] [--origin https://host]...';

export function parseArguments(args: string[]): MixerServerOptions {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    args,
    options: { port: text, host: text, delay: text, origin: { ...text, multiple: true } },
  });
  return {
    port: whole('--port', values.port, 65_535),
    delay: whole('--delay', values.delay, 60_000),
    // An empty host would mean every interface.
    host: values.host || undefined,
    origins: values.origin?.map(originOf),
  };
}

function whole(flag: string, text: string | undefined, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new Error(`${flag} takes a whole number from 0 to ${most}, not "${text}".`);
}

function originOf(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new Error(`--origin takes an origin such as https://desk.example, not "${text}".`);
}
