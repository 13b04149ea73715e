import { AuxAuthor, AuxDescription, AuxParameter } from 'ngx-aux';
import { BehaviorSubject, Subscription } from 'rxjs';
import { isSame } from '../shared/comparing';
import { Run, Surroundings } from '../shared/surroundings';
import { Group } from './group';

/** A parameter that shows a group's value. It means what the first member means. */
export class Master {
  readonly parameter: AuxParameter;

  private readonly shown = new BehaviorSubject<unknown>(undefined);
  private description?: AuxDescription;
  /** Set while it is locked. */
  private unlock?: () => void;
  private isDue = false;
  private fade?: Run;

  constructor(
    private readonly group: Group,
    private readonly surroundings: Surroundings,
    private readonly lifetime: Subscription,
  ) {
    this.parameter = surroundings.parameters.get(this.shown);
    lifetime.add(this.parameter.writes.subscribe(({ author }) => this.awaitFade(author)));
    lifetime.add(this.parameter.follow(() => this.renewSoon()));
    lifetime.add(() => (this.unlock ??= this.parameter.lock()));
    if (!lifetime.closed) this.renew();
  }

  /** Later, since the members change one by one. */
  renewSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      if (!this.lifetime.closed && !this.fade) this.renew();
      this.isDue = false;
    });
  }

  /** A fade would take the group's value for another client's move, if that lags behind for a member that is locked. */
  private awaitFade(author: AuxAuthor): void {
    if (author === this.fade?.author) return;
    const fade = (this.fade = this.surroundings.runOf(author));
    fade?.lifetime.add(() => {
      if (this.fade === fade) this.fade = undefined;
      this.renewSoon();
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
      this.surroundings.parameters.get(shown, { ...description, name: 'Group', strip: undefined });
    }
    const deviceValue = parameter.scale()?.toDevice(value) ?? value;
    this.unlock?.();
    this.unlock = undefined;
    if (!isSame(deviceValue, shown.value)) shown.next(deviceValue);
  }
}
