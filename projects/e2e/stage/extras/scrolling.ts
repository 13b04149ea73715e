export { ScrollingModule } from '@angular/cdk/scrolling';
