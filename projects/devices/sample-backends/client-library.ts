import { BackendFactory, RemoteOptions, remoteBackend } from 'ngx-aux/backends';

export interface Amplifier {
  watch(name: string, listener: (value: unknown) => void): () => void;
  set(name: string, value: unknown): Promise<void>;
  ping(): Promise<void>;
  onClose(listener: (reason: string) => void): void;
  close(): void;
}

export function amplifierBackend(
  connect: () => Promise<Amplifier>,
  options: RemoteOptions = {},
): BackendFactory {
  return remoteBackend(options, {
    async open(host) {
      const amplifier = await connect();
      host.lifetime.add(() => amplifier.close());
      amplifier.onClose((reason) => host.lost(reason));
      host.opened({
        observe: (path, observer) => amplifier.watch(path, (value) => observer.next(value)),
        set: (path, value, reply) =>
          void amplifier.set(path, value).then(reply.resolve, reply.reject),
        ping: () =>
          void amplifier.ping().then(
            () => host.heard(),
            (error) => host.lost(error),
          ),
      });
    },
  });
}
