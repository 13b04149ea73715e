import '@deutschesoft/aux-widgets/src/components/fader.registration.js';
