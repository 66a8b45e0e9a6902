import type { EventTopic, Service, StateTopic } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';
import { ownerCheck } from './cache/owner';
import type { Inclusion, NewFields } from './client';
import { type Entity, isFields, isId } from './entity';
import { demandValid } from './misuse';
import { type ResourceOptions, settingsOf } from './options';
import type { Changes, Failed, Saved } from './outcomes';
import { normaliseQuery, type Query, type Target } from './query';
import { resourceService } from './service/resource-service';
import { topicsOf } from './topics';
import { defineView, type View, type ViewOptions } from './view';

/** One kind of server data: its service, its views and the topics that change it. */
export interface Resource<T extends Entity, Q = Query, New = NewFields<T>> {
  /** Makes the requests and owns the cache. List it in the bus's `services`. */
  readonly service: Service;
  /** The view of a list. Equal queries are one view, so this can be called in every render. */
  readonly list: (query?: Q, options?: ViewOptions) => View<readonly T[]>;
  /** The view of one entity. */
  readonly item: (id: T['id'], options?: ViewOptions) => View<T | undefined>;
  readonly create: EventTopic<New>;
  readonly update: EventTopic<Changes<T>>;
  readonly delete: EventTopic<T['id']>;
  readonly saved: EventTopic<Saved<T>>;
  readonly failed: EventTopic<Failed<T, New>>;
  /** The whole cache, to name in `dehydrate`. Its shape is private. */
  readonly cache: StateTopic;
  /** Where other resources send what their responses include. Private. */
  readonly '~inbox': EventTopic<Inclusion>;
  /** Its `user`, which a resource that includes its entities must share. Private. */
  readonly '~user'?: UserTopic;
}

/** New fields that are not a whole entity need a `placeholder`, or views would show less than their type says. */
type PlaceholderRule<T extends Entity, New> = [New] extends [Omit<T, 'id'>]
  ? unknown
  : Required<Pick<ResourceOptions<T, never, New>, 'placeholder'>>;

/** Declares a resource. `Q` is the type of its queries, and `New` what `create` takes. */
export function defineResource<T extends Entity, Q extends object = Query, New extends object = NewFields<T>>(
  name: string,
  options: ResourceOptions<T, Q, New> & NoInfer<PlaceholderRule<T, New>>,
): Resource<T, Q, New> {
  const settings = settingsOf(name, options as never);
  const topics = topicsOf(settings);
  const { user } = settings;
  const checks = user ? [ownerCheck(name, user, topics)] : [];
  const view = (target: Target, viewOptions: ViewOptions = {}): View<unknown> => {
    demandValid(isFields(viewOptions), `The second argument of a view of "${name}"`, 'scope');
    return defineView(settings, topics, checks, target, viewOptions);
  };

  const resource: Resource<Entity, object, object> = {
    service: resourceService(settings, topics, checks),
    list: (query = {}, viewOptions) =>
      view({ query: normaliseQuery(query, `${name}.list()`) }, viewOptions) as View<Entity[]>,
    item(id, viewOptions) {
      demandValid(isId(id), `${name}.item()`, 'item');
      return view({ id }, viewOptions) as View<Entity>;
    },
    create: topics.create,
    update: topics.update,
    delete: topics.delete,
    saved: topics.saved,
    failed: topics.failed,
    cache: topics.cache,
    '~inbox': topics.inbox,
    '~user': user,
  };
  return Object.freeze(resource) as unknown as Resource<T, Q, New>;
}
