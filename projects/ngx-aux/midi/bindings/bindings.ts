import { inject, isWritableSignal } from '@angular/core';
import { AuxDescription, AuxParameterSource, AuxSendOptions } from 'ngx-aux';
import { Ports } from '../ports/ports';
import { Route } from '../ports/route';
import { ANYTHING, Rule, checkFields, oneOf } from '../shared/checks';
import { Surroundings } from '../shared/surroundings';
import { Assignment } from './aim';
import { Binding, BindingPlan } from './binding';
import { AuxMidiBindOptions, AuxMidiBinding, AuxMidiTarget } from './binding-types';
import { checkControl } from './check-control';
import { AuxMidiControl } from './control';
import { Presses } from './presses';
import { MIDI_BINDINGS } from './registry';

const DURATION: Rule = [(it) => typeof it === 'number' && it >= 0 && it < 2 ** 31, 'a time in ms'];

export const SEND_RULES: Record<keyof AuxSendOptions, Rule> = {
  send: oneOf('live', 'release'),
  throttle: DURATION,
  settle: DURATION,
  confirm: oneOf('reply', 'report', 'none'),
};

/** Makes bindings, and keeps the list of them. Make it in an injection context. */
export class Bindings {
  readonly all = inject(MIDI_BINDINGS);

  private readonly presses = new Presses();

  constructor(
    readonly ports: Ports,
    readonly surroundings: Surroundings,
  ) {}

  /** Checks what the application has given, and binds it. */
  bind(given: AuxMidiControl, target: AuxMidiTarget, options: AuxMidiBindOptions): AuxMidiBinding {
    checkControl('A MIDI control', given);
    checkFields("bind()'s options", options, { ...SEND_RULES, description: ANYTHING });
    const { description, ...sendOptions }: AuxMidiBindOptions = options;
    const control = { ...given };
    const to = this.giverOf(target, description);
    const route = new Route(this.ports, control, true);
    const assign: BindingPlan['assign'] = () => ({ to: to(), value: control.value, description });
    return this.add({ control, route, sendOptions, assign, isFixed: to !== target }, () =>
      route.close(),
    );
  }

  /** A fixed target is looked up now, so that a bad one throws. */
  giverOf(target: AuxMidiTarget, description?: AuxDescription): () => Assignment['to'] {
    if (typeof target === 'function' && !isWritableSignal(target))
      return target as () => Assignment['to'];
    const parameter = this.surroundings.parameters.get(target as AuxParameterSource, description);
    return () => parameter;
  }

  add(plan: BindingPlan, closed?: () => void): AuxMidiBinding {
    const { all, surroundings } = this;
    const binding = new Binding(plan, surroundings, this.presses);
    const face = binding.expose(() =>
      surroundings.outside(() => {
        all.update((others) => others.filter((other) => other !== face));
        binding.close();
        closed?.();
      }),
    );
    all.update((others) => [...others, face]);
    plan.route.update();
    // A function may read fields of its component that are set only after this call.
    if (plan.isFixed) binding.portsChanged();
    else queueMicrotask(binding.portsChanged);
    return face;
  }
}
