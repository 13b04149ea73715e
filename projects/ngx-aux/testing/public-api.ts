export { provideAuxTesting } from './provide-aux-testing';
export { AuxTestBackend } from './test-backend';
export { testWidget } from './test-widget';
export type { AuxTestWidget } from './test-widget';
