export type { AuxPanelStatus } from './compounds/panel';
export { AuxPanelComponent } from './compounds/panel.component';
export type { AuxHook, AuxPanelsConfig } from './config';
export type {
  Artifact,
  ArtifactContents,
  ArtifactReference,
  ComponentArtifact,
  CompoundArtifact,
  ConnectionDefinition,
  InitDefinition,
  Manifest,
  ManifestPerson,
  ManifestRunnable,
  MemberDefinition,
  SlotDefinition,
  SlotReference,
} from './manifest/manifest';
export { ManifestError } from './manifest/manifest-error';
export { parseManifest } from './manifest/parse-manifest';
export { AuxPanelsModule } from './panels.module';
export { provideAuxPanels } from './provide-panels';
export { CubxConnectionDirective } from './tags/connection.directive';
export { CubxDependencyDirective } from './tags/dependency.directive';
export { CubxListDirective } from './tags/list.directive';
export { CubxSlotInitDirective } from './tags/slot-init.directive';
export { CubxWebpackageDirective } from './tags/webpackage.directive';
