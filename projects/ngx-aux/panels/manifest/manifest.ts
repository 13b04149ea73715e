/** A `manifest.webpackage` of any model, in the shape of model 10 and with defaults filled in. */
export interface Manifest {
  /** `[groupId.]name@version`, which is also its folder in a store. */
  readonly webpackageId: string;
  readonly name: string;
  readonly groupId: string;
  readonly version: string;
  readonly modelVersion: string;
  readonly docType: 'webpackage';
  readonly author: ManifestPerson;
  readonly license: string;
  readonly description?: string;
  readonly homepage?: string;
  readonly contributors: readonly ManifestPerson[];
  readonly keywords: readonly string[];
  readonly man: readonly string[];
  readonly runnables: readonly ManifestRunnable[];
  readonly artifacts: {
    readonly apps: readonly Artifact[];
    readonly compoundComponents: readonly CompoundArtifact[];
    readonly elementaryComponents: readonly ComponentArtifact[];
    readonly utilities: readonly Artifact[];
  };
}

/** An author or a contributor. */
export interface ManifestPerson {
  readonly name: string;
  readonly email: string;
  readonly url?: string;
}

/** A page of a webpackage that can be opened in a browser. */
export interface ManifestRunnable {
  readonly name: string;
  readonly path: string;
  readonly description?: string;
}

/** Names an artifact. Without `webpackageId`, it is in the webpackage that names it. */
export interface ArtifactReference {
  readonly webpackageId?: string;
  readonly artifactId: string;
  /** Picks one of the endpoints of a model 8 artifact. */
  readonly endpointId?: string;
}

/** The files that an artifact brings, and the artifacts that it needs. */
export interface ArtifactContents {
  readonly resources: readonly { readonly prod: string; readonly dev: string }[];
  readonly dependencies: readonly ArtifactReference[];
}

/** A part of a webpackage. In model 8 its contents are those of the endpoint `main`, or the first. */
export interface Artifact extends ArtifactContents {
  readonly artifactId: string;
  readonly description?: string;
  readonly runnables: readonly ManifestRunnable[];
  readonly dependencyExcludes: readonly ArtifactReference[];
  /** Empty from model 9 on. */
  readonly endpoints: readonly (ArtifactContents & { readonly endpointId: string })[];
}

/** An artifact that is shown as an element, whose tag is its `artifactId`. */
export interface ComponentArtifact extends Artifact {
  readonly slots: readonly SlotDefinition[];
}

/** A component made of other components. */
export interface CompoundArtifact extends ComponentArtifact {
  readonly members: readonly MemberDefinition[];
  readonly connections: readonly ConnectionDefinition[];
  readonly inits: readonly InitDefinition[];
}

/** A value that a component takes, gives, or both. */
export interface SlotDefinition {
  readonly slotId: string;
  readonly type?: 'string' | 'number' | 'boolean' | 'object' | 'array' | 'function';
  readonly direction: readonly ('input' | 'output')[];
  /** An elementary's default. */
  readonly value?: unknown;
  readonly description?: string;
}

/** An element inside a compound, whose tag is `artifactId`. */
export interface MemberDefinition {
  readonly memberId: string;
  readonly artifactId: string;
  /** Given by the `componentId` of models before 9.1. */
  readonly webpackageId?: string;
  readonly displayName?: string;
}

/** A slot of a member or, without `memberIdRef`, of the compound itself. */
export interface SlotReference {
  readonly memberIdRef?: string;
  readonly slot: string;
}

/** Carries the values of one slot to another. */
export interface ConnectionDefinition {
  readonly connectionId: string;
  readonly source: SlotReference;
  readonly destination: SlotReference;
  readonly copyValue: boolean;
  readonly repeatedValues: boolean;
  readonly hookFunction?: string;
}

/** The first value of a slot. */
export interface InitDefinition extends SlotReference {
  readonly value?: unknown;
}
