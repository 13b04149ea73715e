import { AuxParameter } from 'ngx-aux';
import { Button } from '../bindings/button';

/** It is lit for silence, also on a desk that has a switch for "on" in place of a mute. */
export class MuteKey extends Button {
  protected override isInverted(parameter: AuxParameter): boolean {
    return parameter.scale()?.silence === false;
  }
}
