import { Directive } from '@angular/core';

/** Makes `<aux-options>`, which holds shared attributes and is no widget, known to the compiler. */
@Directive({ selector: 'aux-options' })
export class AuxOptionsTag {}
