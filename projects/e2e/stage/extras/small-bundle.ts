export { Gain } from '../../fixture/src/recipes/gain';
export { providers as lazyWidgets } from '../../fixture/src/recipes/lazy-widgets';
