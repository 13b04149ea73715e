import { AsyncPipe } from '@angular/common';
import { CUSTOM_ELEMENTS_SCHEMA, NgModule } from '@angular/core';
import { AuxDirectivesModule } from 'ngx-aux';
import BindExample from './bind';
import InterceptExample from './intercept';
import ObserveExample from './observe';
import ObserveAllExample from './observe-all';
import ResizeExample from './resize';
import SubscribeExample from './subscribe';

@NgModule({
  declarations: [
    BindExample,
    ObserveExample,
    ObserveAllExample,
    InterceptExample,
    SubscribeExample,
    ResizeExample,
  ],
  imports: [AsyncPipe, AuxDirectivesModule],
  // Lets the templates use AUX's tags, which are not Angular components.
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
})
export default class DirectiveExamplesModule {}
