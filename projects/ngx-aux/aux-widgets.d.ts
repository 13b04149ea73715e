// AUX has no declarations. As a pattern, this gives way to any that it ships or that you add.
declare module '@deutschesoft/aux-widgets*';
