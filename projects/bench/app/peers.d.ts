// The parts of the peers that come without types.
declare module '@deutschesoft/awml/src/utils/aux-support.js' {
  import { DynamicValue } from '@deutschesoft/awml/src/dynamic_value.js';
  export function bindingFromWidget(
    widget: object,
    name: string,
    options: object,
  ): DynamicValue<number>;
}

declare module '@deutschesoft/awml/src/backends/websocket_rpc.js' {
  export class WebSocketRPCBackend {
    constructor(options: { url: string });
    waitOpen(): Promise<void>;
  }
}

declare module '@deutschesoft/aux-widgets/src/utils/binding.js' {
  export class DebounceBinding {
    constructor(widget: object, name: string, delay: number);
    set(value: number): void;
  }
}
