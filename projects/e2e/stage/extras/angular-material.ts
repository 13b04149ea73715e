export { animate, style, transition, trigger } from '@angular/animations';
export { MatDialog } from '@angular/material/dialog';
export { MatMenuModule } from '@angular/material/menu';
export { MatSidenavModule } from '@angular/material/sidenav';
export { MatTabsModule } from '@angular/material/tabs';
export { createApplication } from '@angular/platform-browser';
export { provideAnimations } from '@angular/platform-browser/animations';
export { provideAnimationsAsync } from '@angular/platform-browser/animations/async';
