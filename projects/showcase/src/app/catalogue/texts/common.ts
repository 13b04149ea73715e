import { Texts } from './texts';

/** Options of every widget, and of those that contain others. */
export const COMMON: Texts = {
  general: {
    active: 'While false, the widget has the class aux-inactive, for the theme to dim it.',
    aria_targets: "The elements that get the widget's ARIA attributes, in place of its own choice.",
    class: "Extra CSS classes for the widget's element.",
    container:
      'An element that the widget appends itself to when it is created; it cannot change later.',
    dblclick: 'The longest pause between the two clicks of a double click, in ms; 0 turns it off.',
    debug: "Lets the widget's log method write to the console.",
    disabled: 'Adds the class aux-disabled, with which the theme shuts out the pointer.',
    element: 'The DOM element that the widget lives in; the tag provides it.',
    focus: 'Mirrored as the class aux-focus, which marks the widget that has the focus.',
    id: "The id of the widget's element.",
    interacting: 'True while the user drags or edits the widget; for reading.',
    notransitions:
      'Suppresses CSS transitions, as the widget does by itself just after it appears.',
    notransitions_duration: 'How long a new widget goes without CSS transitions, in ms.',
    preset: 'Picks one entry of presets by name, and applies its options.',
    presets: 'Named sets of options that preset chooses from.',
    role: 'The ARIA role that assistive technology is told.',
    styles: 'Inline CSS for the element, as an object of properties.',
    tabindex: '0 lets the Tab key reach the widget, and false leaves it out.',
    title: 'The tooltip.',
    visible: 'While false, the widget is hidden and does not draw.',
    label: 'The caption; false leaves it out.',
    icon: "The name of one of the theme's icons, or an image's URL; false leaves it out.",
    format: 'A function that turns the label into the text that is shown.',
    value: 'The current value.',
    children: 'Widget objects to adopt when this one is created.',
    content: 'HTML or a DOM node that replaces all that the element contains.',
    hiding_duration: 'How long the animation for hiding lasts, in ms; -1 reads it from the CSS.',
    showing_duration: 'How long the animation for showing lasts, in ms; -1 reads it from the CSS.',
    render_while_hiding:
      'Keeps the widgets inside drawing until the animation for hiding has ended.',
    resized: 'A flag that AUX raises after a change of size; not for setting.',
  },
  special: [
    {
      classes: ['Label'],
      options: {
        label: 'The text that is shown.',
      },
    },
    {
      classes: ['Marquee'],
      options: {
        label: 'The text that scrolls when it does not fit.',
      },
    },
    {
      classes: ['Icon'],
      options: {
        icon: "The name of one of the theme's icons, a CSS variable, or an image's URL.",
      },
    },
  ],
};
