import '@deutschesoft/aux-widgets/src/index.sideeffects.js';

// AUX waits for fonts before it measures, and jsdom has none.
const fonts = Object.assign(new EventTarget(), { ready: new Promise(() => undefined) });
Object.defineProperty(document, 'fonts', { value: fonts, configurable: true });
