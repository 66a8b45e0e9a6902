import { usePublisher, useTopic, useTopicEvent, useTopology } from '@nidana/react';
import { createElement as h, useState } from 'react';
import { added } from '../contract';
import { offer, offers } from '../offers';

export { NidanaError } from '@nidana/core';

export function Widget() {
  useTopology(offers);
  const [heard, setHeard] = useState(0);
  useTopicEvent(added, setHeard);
  const add = usePublisher(added);
  return h('button', { onClick: () => add(5) }, `${useTopic(offer)}, heard ${heard}`);
}
