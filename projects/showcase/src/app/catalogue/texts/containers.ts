import { Texts } from './texts';

/** Dialogs, pages, scrollers and the like. */
export const CONTAINERS: Texts = {
  general: {
    anchor: 'Which point of the dialog is placed at x and y.',
    auto_close: 'Closes the dialog at a click outside it.',
    auto_remove: 'Takes the dialog out of the document once it has closed.',
    modal: 'Covers the page behind the dialog while it is open.',
    toplevel: 'Moves the dialog to the top of the document when it opens.',
    contain_focus: 'Stops the Tab key from leaving the dialog.',
    reset_focus: 'On closing, gives the focus back to where it came from.',
    expanded: 'Whether it is open.',
    always_expanded: 'Keeps it open, whatever expanded says.',
    group: 'Of those that share this name, only one is open at a time.',
    group_default: 'Opens this one when the rest of its group is closed.',
    show_button: 'Shows the button that opens and closes it.',
    pages: 'The pages, each a page widget or an object of its options.',
    show: 'The index of the page in view; -1 shows none.',
    animation: 'The axis along which pages slide in and out.',
    position: 'The side on which the buttons for the pages sit.',
    show_navigation: 'Shows the buttons for the pages.',
    show_pages: 'Shows the area with the pages.',
    stack: 'The end of the list at which a new notification appears.',
    show_close: 'Gives the notification a button that dismisses it.',
    speed: 'How fast the text moves, in px a second.',
    pause: 'How long the text rests at each end, in ms.',
    easing: 'The CSS timing function of the movement.',
    show_label: 'Shows the text.',
    scroll_x: 'Allows scrolling sideways.',
    scroll_y: 'Allows scrolling up and down.',
    show_scroll_x: 'Shows the horizontal scroll bar.',
    show_scroll_y: 'Shows the vertical scroll bar.',
    show_scrollhide: "Keeps the inner box that scrolls the content and hides the browser's bars.",
  },
  special: [
    {
      classes: ['Dialog', 'ColorPickerDialog'],
      options: {
        x: "How far from the left the dialog's anchor is, in px.",
        y: "How far from the top the dialog's anchor is, in px.",
      },
    },
    {
      classes: ['Expand'],
      options: {
        icon_active: "Replaces the button's icon while it is open.",
      },
    },
    {
      classes: ['Page'],
      options: {
        icon: "The icon on this page's button in a pager.",
        label: "The caption on this page's button in a pager.",
      },
    },
    {
      classes: ['Pages', 'Pager'],
      options: {
        direction: 'Whether the latest change of page went forward or backward; AUX sets it.',
      },
    },
    {
      classes: ['Notification'],
      options: {
        timeout: 'How long the notification stays, in ms; 0 keeps it until it is dismissed.',
      },
    },
    {
      classes: ['ScrollBar'],
      options: {
        clip: 'The length of the part in view, in px.',
        content: 'The length of all that can be scrolled, in px.',
        position: 'The edge along which the bar lies.',
        scroll: 'How far the content is scrolled, in px.',
      },
    },
  ],
};
