import { Pipe, type PipeTransform } from '@angular/core';
import type { RetainedTopic, ValueOf } from '@nidana/core/binding';
import { injectReader } from './inject-topic';

/** Reads a topic in a template: `{{ (cart | topic).total }}`. */
@Pipe({ name: 'topic', pure: false })
export class TopicPipe implements PipeTransform {
  private readonly read = injectReader();

  transform<K extends RetainedTopic>(topic: K): ValueOf<K> {
    return this.read(topic) as ValueOf<K>;
  }
}
