import { AuxDescription, AuxParameter, AuxParameters } from 'ngx-aux';
import { BehaviorSubject, Subscription } from 'rxjs';
import { isSame } from '../shared/comparing';
import { Group } from './group';

/** A parameter that shows a group's value. It means what the first member means. */
export class Master {
  readonly parameter: AuxParameter;

  private readonly shown = new BehaviorSubject<unknown>(undefined);
  private description?: AuxDescription;
  /** Set while it is locked. */
  private unlock?: () => void;
  private isDue = false;

  constructor(
    private readonly group: Group,
    private readonly parameters: AuxParameters,
    private readonly lifetime: Subscription,
  ) {
    this.parameter = parameters.get(this.shown);
    lifetime.add(this.parameter.follow(() => this.renewSoon()));
    lifetime.add(() => (this.unlock ??= this.parameter.lock()));
    if (!lifetime.closed) this.renew();
  }

  /** Later, since the members change one by one. */
  renewSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      if (!this.lifetime.closed) this.renew();
      this.isDue = false;
    });
  }

  private renew(): void {
    const { group, parameter, shown } = this;
    const { value } = group;
    // A move from a position that is not the group's would make it jump.
    if (value === undefined) return void (this.unlock ??= parameter.lock());
    const description = group.members[0].parameter.description();
    if (description && description !== this.description) {
      this.description = description;
      this.parameters.get(shown, { ...description, name: 'Group', strip: undefined });
    }
    const deviceValue = parameter.scale()?.toDevice(value) ?? value;
    if (!isSame(deviceValue, shown.value)) shown.next(deviceValue);
    this.unlock?.();
    this.unlock = undefined;
  }
}
