import { InternalWidget } from '../../widgets/aux-internals';
import { widgetOf } from '../../widgets/aux-widget';
import { setUpNative } from './native-set-up';
import { SetUp, Subject } from './set-up';
import { setUpWidget } from './widget-set-up';

/** Sets a control up for a description. */
export function setUpFor(subject: Subject): SetUp {
  const widget = widgetOf(subject.host.element);
  return widget ? setUpWidget(subject, widget as InternalWidget) : setUpNative(subject);
}
