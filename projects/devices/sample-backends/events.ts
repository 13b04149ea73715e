import { Backend, toJson } from 'ngx-aux/backends';

export function eventsBackend(base: string): Backend {
  return {
    observe(path, observer) {
      const events = new EventSource(`${base}/${path}`);
      events.onmessage = ({ data }) => {
        try {
          observer.next(JSON.parse(data));
        } catch (error) {
          observer.error(error);
        }
      };
      events.onerror = () => observer.error('The stream is down.');
      return () => events.close();
    },
    async set(path, value) {
      const reply = await fetch(`${base}/${path}`, {
        method: 'POST',
        body: toJson(value),
        // A proxy's login page would otherwise pass for success.
        redirect: 'error',
        signal: AbortSignal.timeout(10_000),
      });
      if (!reply.ok) throw new Error(`The device answered ${reply.status}: ${await reply.text()}`);
    },
  };
}
