import { Type } from '@angular/core';

/** A file of `examples/`: its name, its title, and what to try. */
export interface Example {
  readonly file: string;
  readonly title: string;
  readonly summary: string;
  /** The file of the NgModule that declares it, unless it is standalone. */
  readonly module?: string;
}

const IN_MODULE = 'directives.module';

// prettier-ignore
export const EXAMPLES: Example[] = [
  ['connect', 'auxConnect', 'Binds both ways. This device is slow, keeps whole numbers only, and refuses more than 0 dB.'],
  ['bind', 'auxBind', 'Sets options, but never under the hand. Hold the moving fader.', IN_MODULE],
  ['assign', 'auxAssign', 'Sets options at once, even under the hand. The label follows as you turn.'],
  ['observe', 'auxObserve', 'Reports what the user changes, and not what code does.', IN_MODULE],
  ['observe-all', 'auxObserveAll', 'Reports the current value and every change, whoever made it.', IN_MODULE],
  ['intercept', 'auxIntercept', 'Reports a change and prevents it, so that code decides. This knob stops at 6.', IN_MODULE],
  ['subscribe', 'auxSubscribe', 'Reports any event of a widget. Turn the knob, or double-click it.', IN_MODULE],
  ['resize', 'auxResize', 'Has a widget measure itself after a change inside it. Its own box it follows anyway.', IN_MODULE],
  ['prefix', 'auxPrefix', 'Gives the addresses inside it their start. These are the channels of the console.'],
  ['pause-offscreen', 'auxPauseOffscreen', 'Sets and draws nothing out of sight. Scroll the meter away, and the count stops.'],
  ['per-frame', 'perFrame', 'Passes on one value per frame. The source has a spike in every burst, and only the peak meter keeps it.'],
  ['typed-tags', 'Typed tags', 'With AuxElementsModule in place of the schema, the compiler checks every tag, option and binding.'],
  ['other-elements', 'Other elements', 'The directives work on native inputs and on any custom element.'],
  ['forms', 'Forms', 'AUX controls work with ngModel, reactive forms and Signal Forms.'],
  ['inspector', 'The inspector', 'Lists every binding and backend on the page. Open it with the button in the corner, and drag the fader.'],
  ['store', 'The store', 'Reads and writes addresses from code. This value survives a reload, and follows other tabs.'],
  ['link', 'A link that fails', 'Switch to the mixer server above, then end the process whose number npm start printed. The value is stale until npm run mixer brings it back.'],
  ['hooks', 'Hooks', 'A hook sees every write to the addresses of its pattern. This one caps the gain at 0 dB.'],
  ['history', 'Undo', 'The history backend keeps the values of an address.'],
  ['backend', 'Your own backend', 'A backend is an object with observe and, if it can be written to, set.'],
  ['dynamic-values', 'Dynamic values', 'Joins options without directives. The two knobs mirror each other.'],
].map(([file, title, summary, module]) => ({ file, title, summary, module }));

/** The default export of a file of `examples/`. */
export async function loadExample(file: string): Promise<Type<unknown>> {
  return ((await import(`../examples/${file}.ts`)) as { default: Type<unknown> }).default;
}
