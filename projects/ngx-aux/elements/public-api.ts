export type { AuxParameterTargets, AuxSinks, AuxSources, AuxTargets } from './binding-types';
export { AuxElementsModule } from './elements.module';
export type * from './generated/options';
export * from './generated/tags';
export { AuxOptionsTag } from './options-tag';
