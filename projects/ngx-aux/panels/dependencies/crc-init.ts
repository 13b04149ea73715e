import { ɵerrorAt as errorAt } from 'ngx-aux';
import * as v from 'valibot';
import { AuxPanelsConfig, rootSettings } from '../config';
import { check, flag, record } from '../manifest/fields';

type CrcInit = Pick<AuxPanelsConfig, keyof typeof rootSettings> & {
  readonly allowAbsoluteResourceUrls?: boolean;
};

const schema = record({ ...rootSettings, allowAbsoluteResourceUrls: v.optional(flag) });

/** The settings that the page has put in `window.cubx.CRCInit`. */
export function crcInit(document: Document): CrcInit {
  const view = document.defaultView as { cubx?: { CRCInit?: unknown } } | null;
  try {
    return check(schema, view?.cubx?.CRCInit ?? {});
  } catch (cause) {
    throw errorAt('window.cubx.CRCInit', cause);
  }
}
