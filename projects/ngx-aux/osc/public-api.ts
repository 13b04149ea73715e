export { ardour, ardourFader } from './ardour/ardour';
export { extendProfile } from './extend-profile';
export type { FaderLaw } from './fader-law';
export { oscBackend } from './osc-backend';
export type { OscOptions } from './osc-backend';
export type { OscDevice, OscLink, OscProfile, OscRefusal } from './osc-profile';
export type { OscMessage, OscRequest } from './packets';
export { x32, x32Fader } from './x32/x32';
