import type { NewFields } from './client';
import type { Entity } from './entity';
import type { ResourceError } from './request-error';

/** What `update` takes: an id, and the fields to change. */
export type Changes<T extends Entity> = Pick<T, 'id'> & Partial<T>;

/** A write that the server has accepted. */
export type Saved<T extends Entity> =
  | { readonly type: 'create'; readonly id: T['id']; readonly entity: T }
  /** `entity` is absent if neither the server nor the cache has it. */
  | { readonly type: 'update'; readonly id: T['id']; readonly entity: T | undefined }
  | { readonly type: 'delete'; readonly id: T['id'] };

/** A write that has been undone. Publish `input` again to repeat it. */
export type Failed<T extends Entity, New = NewFields<T>> = { readonly error: ResourceError } & (
  | { readonly type: 'create'; readonly input: New }
  | { readonly type: 'update'; readonly input: Changes<T> }
  | { readonly type: 'delete'; readonly input: T['id'] }
);
