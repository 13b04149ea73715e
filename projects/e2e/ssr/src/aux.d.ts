declare module '@deutschesoft/aux-widgets*';
