import { Subscription, take } from 'rxjs';
import { BindingOwner, BoundTarget } from '../bindings/bound-target';
import { Bound } from '../bindings/connect-binding';
import { AuxConnectOptions } from '../bindings/connect-options';
import { ControlOption } from '../controls/control';
import { TemplateValue } from '../controls/template-values';
import { Scale } from '../descriptions/scale';
import { scaleOf } from '../descriptions/scale-of';
import { Target } from '../hold/target';
import { sameValue } from '../values/same-value';
import { Described } from './described';
import { descriptionIn } from './parameter-options';
import { ValueTexts } from './set-up/value-texts';
import { SetUp } from './set-up/set-up';
import { setUpFor } from './set-up/set-up-for';
import { withTransforms } from './transforms';

const WAITING = { waiting: true, locked: true };
const LEFT = { stale: true, locked: true };

/**
 * One key of `auxParameter`, for as long as its target stays the same. Each description gets a
 * set-up and a `BoundTarget` of its own. Between them, the control gets no value and takes none.
 */
export class DescribedBinding implements Bound {
  /** The description that the control is set up for, or was last. */
  scale?: Scale;

  private bound?: BoundTarget;
  private setUp?: SetUp;
  /** The options as they were given, and as `bound` has them. */
  private composed?: { given: AuxConnectOptions; options: AuxConnectOptions };
  /** The description in the options. One that makes no sense has no scale. */
  private own?: { description: unknown; scale?: Scale };
  private option?: ControlOption;
  private isDefined = false;
  private isOutdated = false;
  private waiting?: Subscription;
  private readonly lifetime = new Subscription();

  constructor(
    private readonly owner: BindingOwner,
    private readonly name: string,
    readonly target: Target,
    private options: AuxConnectOptions,
    private readonly described: Described,
    private readonly texts: ValueTexts,
  ) {
    this.lifetime.add(described.watch(this.review));
  }

  get state(): Bound['state'] {
    return this.bound?.state ?? (this.setUp ? LEFT : WAITING);
  }

  update(options: AuxConnectOptions): void {
    this.options = options;
    const own = this.ownDescription();
    const converts = (own?.scale?.description.device ?? 'value') !== 'value';
    this.described.converters[converts ? 'add' : 'delete'](this);
    const scale = own ? own.scale : this.described.scale;
    const isKnown = own ? scale !== undefined : !this.described.isAwaited;
    const { bound, owner } = this;
    if (bound && ((isKnown && scale === this.scale && !this.isOutdated) || owner.hand.active)) {
      return bound.update(this.compose());
    }
    // A drag that began before the set-up would go on from the wrong place.
    const isReady = isKnown && (!scale || (this.awaitElement() && !owner.hand.touching));
    if (!this.waiting && (bound || scale || !isReady)) this.wait();
    this.bound = this.composed = undefined;
    bound?.close();
    // While a new backend has yet to answer, the control stays as the last one left it.
    const isKept = !own && !isKnown && this.setUp !== undefined;
    if (!isKept) this.undoSetUp();
    if (isReady) this.bind(scale);
    else if (!isKept) TemplateValue.restore(owner.host.element, this.name);
    owner.changed();
  }

  recall(): void {
    this.bound?.recall();
  }

  close(): void {
    this.lifetime.unsubscribe();
    this.bound?.close();
    this.described.converters.delete(this);
    this.undoSetUp();
    this.waiting?.unsubscribe();
  }

  private readonly review = (): void => {
    if (!this.lifetime.closed) this.owner.host.guard(() => this.update(this.options), this.name);
  };

  private ownDescription(): DescribedBinding['own'] {
    const description = descriptionIn(this.options);
    if (description === undefined) return (this.own = undefined);
    if (!sameValue(description, this.own?.description)) {
      const own: DescribedBinding['own'] = (this.own = { description });
      this.owner.host.guard(() => (own.scale = scaleOf(description)), this.name);
    }
    return this.own;
  }

  /** Whether the element is defined. If not, the binding is reviewed when it is. */
  private awaitElement(): boolean {
    if (this.option) return this.isDefined;
    const option = (this.option = this.owner.host.control.option(this.name));
    let isLate = false;
    const defined = (): void => {
      this.isDefined = true;
      if (isLate) this.review();
    };
    this.lifetime.add(option.changes().pipe(take(1)).subscribe(defined));
    isLate = true;
    return this.isDefined;
  }

  private wait(): void {
    const { options, target, owner } = this;
    this.awaitElement();
    const waiting = (this.waiting = this.option!.attempts().subscribe());
    // The value is read meanwhile, and is not dropped between two descriptions.
    if (options.writeonly || owner.host.isPaused) return;
    waiting.add(target.follow({ receive: () => undefined }));
  }

  private bind(scale: Scale | undefined): void {
    const { owner, name } = this;
    this.scale = scale;
    this.isOutdated = false;
    const outdated = (): void => {
      this.isOutdated = true;
      this.review();
    };
    this.setUp =
      scale &&
      setUpFor({
        host: owner.host,
        name,
        option: this.option!,
        scale,
        texts: this.texts,
        outdated,
      });
    const options = this.compose();
    this.bound = new BoundTarget(owner, name, this.target, options);
    this.bound.update(options);
    this.waiting?.unsubscribe();
    this.waiting = undefined;
  }

  private undoSetUp(): void {
    const { setUp } = this;
    this.setUp = undefined;
    setUp?.undo();
  }

  private compose(): AuxConnectOptions {
    const { options: given, scale, setUp } = this;
    if (!scale || !setUp) return given;
    if (this.composed?.given !== given)
      this.composed = { given, options: withTransforms(given, scale, setUp) };
    return this.composed.options;
  }
}
