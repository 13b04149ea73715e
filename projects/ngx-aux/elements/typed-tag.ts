import {
  Directive,
  Injector,
  Input,
  OnChanges,
  Renderer2,
  SimpleChange,
  SimpleChanges,
  Type,
  inject,
} from '@angular/core';
import {
  AuxAssignDirective,
  AuxBindDirective,
  AuxConnectDirective,
  AuxInterceptDirective,
  AuxObserveAllDirective,
  AuxObserveDirective,
  AuxParameterDirective,
  ɵTagHost as TagHost,
} from 'ngx-aux';
import { AuxParameterTargets, AuxSinks, AuxSources, AuxTargets } from './binding-types';

declare const ngDevMode: unknown;

/**
 * What all typed tags do. A directive with an input takes that binding from the element, so this
 * hands it back. The inputs that share a directive's name are here for their types alone.
 */
@Directive()
export abstract class AuxTypedTag<Options> implements OnChanges {
  @Input() declare auxAssign: AuxSources<Options>;
  @Input() declare auxBind: AuxSources<Options>;
  @Input() declare auxConnect: AuxTargets<Options>;
  @Input() declare auxIntercept: AuxSinks<Options>;
  @Input() declare auxObserve: AuxSinks<Options>;
  @Input() declare auxObserveAll: AuxSinks<Options>;
  @Input() declare auxParameter: AuxParameterTargets<Options>;

  // Truly private, since any ordinary name may be an option's.
  readonly #host = new TagHost('The typed tag');
  readonly #renderer = inject(Renderer2);
  readonly #injector = inject(Injector);

  ngOnChanges(changes: SimpleChanges): void {
    for (const [name, change] of Object.entries(changes)) {
      if (/^aux[A-Z]/.test(name)) {
        if (typeof ngDevMode === 'undefined' || ngDevMode) {
          if (change.firstChange) expectDirective(name, this.#injector, this.#host);
        }
      } else if (!this.#host.isClaimed(name) && isBinding(name, change, this.#host.element)) {
        this.#renderer.setProperty(this.#host.element, name, change.currentValue);
      }
    }
  }
}

/** Inputs also get static attributes, which AUX has read, and limits that a form field lacks. */
function isBinding(name: string, change: SimpleChange, element: Element): boolean {
  const value: unknown = change.currentValue;
  const isStatic = typeof value === 'string' && value === element.getAttribute(name);
  return !change.firstChange || (value !== undefined && !isStatic);
}

/** The tag's input of the same name has kept the compiler from saying this. */
function expectDirective(name: string, injector: Injector, host: TagHost): void {
  const directives: Record<string, Type<unknown>> = {
    auxAssign: AuxAssignDirective,
    auxBind: AuxBindDirective,
    auxConnect: AuxConnectDirective,
    auxIntercept: AuxInterceptDirective,
    auxObserve: AuxObserveDirective,
    auxObserveAll: AuxObserveAllDirective,
    auxParameter: AuxParameterDirective,
  };
  if (injector.get(directives[name], null, { self: true })) return;
  host.report(`${name} is not imported. Add AuxDirectivesModule to the component's imports.`);
}
