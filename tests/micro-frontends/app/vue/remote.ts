import { usePublisher, useTopic, useTopicEvent, useTopology } from '@nidana/vue';
import { h, ref } from 'vue';
import { added } from '../contract';
import { offer, offers } from '../offers';

export { NidanaError } from '@nidana/core';

export const Widget = {
  setup() {
    useTopology(offers);
    const heard = ref(0);
    useTopicEvent(added, (amount) => (heard.value = amount));
    const [text, add] = [useTopic(offer), usePublisher(added)];
    return () => h('button', { onClick: () => add(5) }, `${text.value}, heard ${heard.value}`);
  },
};
