import { DirectiveHost } from '../../bindings/directive-host';
import { ControlOption } from '../../controls/control';
import { Scale } from '../../descriptions/scale';
import { ValueTexts } from './value-texts';

/** One option of a defined element, and the description that it is to be set up for. */
export interface Subject {
  readonly host: DirectiveHost;
  readonly name: string;
  readonly option: ControlOption;
  readonly scale: Scale;
  readonly texts: ValueTexts;
  /** Asks for a new set-up, since the template has taken over what this one's conversions rest on. */
  outdated(): void;
}

/** Between a value in the description's units and what an option has for it. Left out, they are the same. */
export interface Conversions {
  readonly toOption?: (value: unknown) => unknown;
  readonly fromOption?: (shown: unknown) => unknown;
}

/** What has been done to a control for one description. */
export interface SetUp extends Conversions {
  /** When it sends, unless the binding says otherwise. */
  readonly send?: 'release';
  /** It shows a value for each of several channels. */
  readonly takesLists?: boolean;
  /** Leaves nothing of the description on the control. */
  undo(): void;
}
