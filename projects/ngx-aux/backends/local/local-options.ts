import { ɵcheckKeys as checkKeys } from 'ngx-aux';
import { Backend } from '../backend';
import { DescribeOptions, describer } from '../shared/describer';

/** Checks the options of a backend that has no other than `describe`. */
export function describerIn(options: DescribeOptions): Backend['describe'] {
  checkKeys(options, ['describe']);
  return describer(options.describe);
}
