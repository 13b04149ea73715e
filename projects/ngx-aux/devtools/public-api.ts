export { AuxInspector } from './inspector';
