import { ɵmessageOf as messageOf } from 'ngx-aux';
import { widgetOf } from '../reading/widget-of';
import { Failure } from '../recording/activity';
import { valueText } from './value-text';

const MAX_MESSAGE = 1000;

/** `aux-fader#gain`, or with no id its label: `aux-fader "Vocals"`. */
export function elementText(element: Element): string {
  const { localName, id } = element;
  if (id) return `${localName}#${id}`;
  const label = widgetOf(element)?.get('label') || element.getAttribute('aria-label');
  return label && typeof label === 'string' ? `${localName} ${valueText(label, 40)}` : localName;
}

export function failureText(failure?: Failure): string {
  if (!failure) return '';
  const { cause } = failure;
  const hasMessage = typeof cause === 'string' || 'message' in Object(cause);
  return hasMessage ? `${messageOf(cause)}`.slice(0, MAX_MESSAGE) : valueText(cause, MAX_MESSAGE);
}

/** The local time of day, to the millisecond. */
export function timeText(at: number): string {
  const time = new Date(at);
  return `${time.toTimeString().slice(0, 8)}.${String(time.getMilliseconds()).padStart(3, '0')}`;
}

/** Whether a text has every word of the filter, in any case. */
export function matcherFor(filter: string): (text: string) => boolean {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  return (text) => words.every((word) => text.toLowerCase().includes(word));
}
