export { AuxInspector } from 'ngx-aux/devtools';
