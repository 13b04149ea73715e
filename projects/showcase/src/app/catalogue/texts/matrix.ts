import { Texts } from './texts';

/** The routing matrix, and the entries of its trees. */
export const MATRIX: Texts = {
  general: {
    sources: 'The tree view of the ports that send.',
    sinks: 'The tree view of the ports that receive.',
    signal_flow: 'Which of the two edges lists the sources, and which the sinks.',
    entry_class: 'The widget class from which the rows of both trees are made.',
    indicator_class: 'The widget class from which the crosspoints are made.',
    show_indicators: 'Shows the field of crosspoints.',
    show_virtualtree_left: 'Shows the tree on the left.',
    show_virtualtree_top: 'Shows the tree along the top.',
    connectionview: 'The model of the crosspoints, which the matrix builds from sources and sinks.',
    batch: 'Lets a drag mark many crosspoints, to change them together.',
    min_distance: 'How far a drag must go before it marks crosspoints, in px.',
    has_select_diagonal: 'Offers to connect the diagonal of a marked area.',
    has_deselect_diagonal: 'Offers to disconnect the diagonal of a marked area.',
    has_deselect_all: 'Offers to disconnect all of a marked area.',
    show_select_diagonal: 'Shows the button that connects the diagonal; AUX sets it after a drag.',
    show_deselect_diagonal:
      'Shows the button that disconnects the diagonal; AUX sets it after a drag.',
    show_deselect_all: 'Shows the button that disconnects the area; AUX sets it after a drag.',
    show_scroller: 'Keeps the element that gives the field of crosspoints its length to scroll.',
    data: 'The port or group that this row stands for.',
    collapsable: 'Gives the row a button that folds its group.',
    collapsed: "Whether the row's group is folded.",
    show_collapse: 'Shows the button that folds the group.',
    icon_collapsed: 'The icon of the folding button while the group is folded.',
    icon_uncollaped: 'Misspelt in AUX and without effect: it reads icon_uncollapsed.',
    connected: 'Marks the row as having a connection.',
    hovered: 'Highlights the row as being under the pointer.',
    odd: 'Marks every second row, for stripes.',
    virtualtreeview: 'The model of the ports and groups that the tree lists.',
    prerender_top: 'How many rows are kept ready above those in view.',
    prerender_bottom: 'How many rows are kept ready below those in view.',
    show_sizer: 'Keeps the element that gives the tree its length to scroll.',
  },
  special: [
    {
      classes: ['VirtualTree'],
      options: {
        size: 'The height of a row, in px.',
      },
    },
    {
      classes: ['Matrix'],
      options: {
        size: 'The height of a row, and so the side of a crosspoint, in px.',
      },
    },
    {
      classes: ['Indicators'],
      options: {
        show_buttons: 'Shows the buttons for a marked area; AUX sets it after a drag.',
        show_cancel: 'Shows the button that drops a marked area; AUX sets it after a drag.',
      },
    },
    {
      classes: ['VirtualTreeEntry'],
      options: {
        depth: "The pieces of the tree's lines that indent this row, one for each level.",
        group: 'Whether the row heads a group.',
      },
    },
  ],
};
