import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectTopic, provideNidana, TopicPipe } from '@nidana/angular';
import { stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';

setupZonelessTestEnv();

const total = stateTopic({ name: 'cart.total', initial: 0 });

@Component({ imports: [TopicPipe], template: '{{ signal() }} {{ topic | topic }}' })
class Total {
  readonly topic = total;
  readonly signal = injectTopic(total);
}

test('a component follows the bus', async () => {
  const bus = createTestBus();
  TestBed.configureTestingModule({ providers: [provideNidana(bus)] });
  const fixture = TestBed.createComponent(Total);
  bus.set(total, 4);
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toBe('4 4');
});
