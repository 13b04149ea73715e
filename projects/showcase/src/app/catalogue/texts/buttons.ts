import { Texts } from './texts';

/** Buttons, and rows of them. */
export const BUTTONS: Texts = {
  general: {
    delay: 'How long the button must be held before a press counts, in ms.',
    toggle: 'True latches at each click; false switches only for as long as the button is held.',
    press: 'A press longer than this many ms switches back on release; 0 turns that off.',
    label_active: 'Replaces the caption while the button is on; label must be set too.',
    icon_active: 'Replaces the icon while the button is on; icon must be set too.',
    confirm: 'Asks for a second click; false makes it act on the first.',
    label_confirm: 'The caption while the second click is awaited.',
    icon_confirm: 'The icon while the second click is awaited.',
    interrupt:
      'A second click sooner than this many ms is ignored, so that a double click cannot confirm.',
    timeout: 'How long the second click is awaited, in ms.',
    buttons: "The buttons, each a caption or an object of a button's options.",
    button_class: 'The widget class from which the buttons are made.',
    button_role: 'The ARIA role that each button gets.',
    select: 'The index of the chosen button, or an array of indices; -1 chooses none.',
    multi_select:
      'How many buttons may be on together: 0 means one, 1 any number, and more is a limit.',
    deselect: 'Lets a click on the chosen button turn it off.',
    bitstring: 'Which buttons are on, as the bits of a number or an array of booleans.',
    length: 'How many buttons to generate; false uses those in buttons.',
    icons: 'A function that is asked for the icon of each generated button, by index.',
    arrows: 'Shows buttons that step back and forth.',
    auto_arrows: 'Brings up the stepping buttons only when the row does not fit.',
    scroll: 'How long the row takes to slide to the chosen button, in ms.',
    show_buttons: 'Shows the row of buttons.',
    show_prev: 'Shows the button that steps back.',
    show_next: 'Shows the button that steps forward.',
  },
  special: [
    {
      classes: [
        'Button',
        'Toggle',
        'ConfirmButton',
        'ValueButton',
        'Select',
        'SelectEntry',
        'FileSelect',
      ],
      options: {
        layout: 'Whether the icon is beside the caption or above it.',
      },
    },
    {
      classes: ['Button', 'Toggle', 'ValueButton', 'Select', 'SelectEntry', 'FileSelect'],
      options: {
        state: 'Whether the button is on, which gives it the class aux-active.',
      },
    },
    {
      classes: ['ConfirmButton'],
      options: {
        state: 'True while the second click is awaited.',
      },
    },
    {
      classes: ['Buttons', 'Bitstring', 'Navigation'],
      options: {
        direction: 'Whether the buttons form a row or a column.',
      },
    },
    {
      classes: ['Bitstring'],
      options: {
        labels: 'A function that makes the caption of each generated button from its index.',
      },
    },
    {
      classes: ['Navigation'],
      options: {
        icons: 'Puts arrow icons on the stepping buttons.',
      },
    },
  ],
};
