import { ɵdescribeValue as describeValue } from 'ngx-aux';
import type { ElementaryHost } from '../host';
import { Instance } from './instance';

const HOST = Symbol();
const INSTANCE = Symbol();

type Hosting = Window & { [HOST]?: ElementaryHost; CubxComponent?: unknown; cubx?: object };

/** Gives the page the global with which Cubbles' elementaries define themselves. */
export function installCubxComponent(view: Hosting, host: ElementaryHost): void {
  // A tag's definition outlives an application, so its elements ask for the present one.
  view[HOST] = host;
  view.CubxComponent = (definition: unknown): void => define(view, definition);
  // Scripts add their hooks to it.
  view.cubx ??= {};
}

function define(view: Hosting, definition: unknown): void {
  const { is: tag } = Object(definition) as { is?: unknown };
  if (typeof tag !== 'string') {
    throw new TypeError(
      `CubxComponent needs the tag in "is", not ${describeValue(tag)}. Give it the artifact's id.`,
    );
  }
  if (view.customElements.get(tag)) return;
  view.customElements.define(
    tag,
    class extends HTMLElement {
      readonly [INSTANCE] = new Instance(this, definition as object, view[HOST] as ElementaryHost);

      connectedCallback(): void {
        this[INSTANCE].connect();
      }

      disconnectedCallback(): void {
        this[INSTANCE].disconnect();
      }
    },
  );
}
