import { AUX_WIDGET_NAMES } from '../../ngx-aux/src/widgets/aux-tags';

const PARENTS: Record<string, string> = {
  'chart-graph': 'chart',
  'chart-handle': 'chart',
  'crossover-band': 'crossover',
  'equalizer-band': 'equalizer',
  notification: 'notifications',
  scrollhide: 'scroller',
  'select-entry': 'select',
};

/** Without a data model these two fail to draw, in plain HTML too. */
export const NEED_A_MODEL = ['matrix', 'virtualtree'];

export const widgetNames = AUX_WIDGET_NAMES.filter((name) => !NEED_A_MODEL.includes(name));

/** A template with every other AUX widget, each inside the parent that it needs. */
export const everyWidget = widgetNames
  .map((name) => {
    const tag = name === 'notification' ? '<aux-notification timeout="0" />' : `<aux-${name} />`;
    return name in PARENTS ? `<aux-${PARENTS[name]}>${tag}</aux-${PARENTS[name]}>` : tag;
  })
  .join('\n');
