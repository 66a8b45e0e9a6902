import '@angular/compiler';
import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, effect, Input, input, signal } from '@angular/core';
import {
  injectBus,
  injectPublisher,
  injectRequest,
  injectTopic,
  injectTopology,
  injectView,
  onTopicEvent,
} from '@nidana/angular';
import { imageOf, perView, summaryOf, textOf } from './driver';

/** Compiles a class as an OnPush component. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- a component that is only a template
export function component(template, type = class {}, metadata = {}) {
  // Angular derives an id from the metadata, and warns when two components share one.
  const host = { 'data-id': crypto.randomUUID() };
  return Component({ template, host, changeDetection: ChangeDetectionStrategy.OnPush, ...metadata })(type);
}

export const componentOf = perView((view) => {
  const { on, scope, topic, select } = view;
  class ViewComponent {
    // Required, so reading it too early throws. The router gives its pages no inputs.
    arg = view.routed ? signal(undefined) : input.required();
    bus = injectBus();
    other = view.other && injectTopic(view.other);
    parts = view.requests
      ? injectRequest(() => view.requests(view.requests.length > 0 && this.arg()))
      : view.holds && injectView(() => view.holds(this.arg()), view.holdOptions);
    send = this.parts?.send;
    value = this.parts
      ? computed(() => summaryOf(this.parts, (part) => part()))
      : topic &&
        injectTopic(
          () => topic(this.arg(), this.other?.()),
          select && ((value) => select(value, this.arg(), this.other?.())),
          view.equals,
        );
    publish = view.publishes && injectPublisher(view.publishes, view.source);
    children = computed(() => view.children?.(this.value?.(), this.arg()) ?? []);
    componentOf = componentOf;
    image = () => view.image && imageOf(this.value());
    tools = {
      bus: this.bus,
      publish: this.publish,
      send: this.send,
      reset: this.parts?.reset,
      read: computed(() => this.value()),
    };

    constructor() {
      if (on)
        onTopicEvent(
          () => on.topic(this.arg(), this.other?.()),
          (value) => on.handler(value, this.arg()),
        );
      if (scope)
        injectTopology(view.routed ? scope() : () => scope(this.arg(), this.other?.()), {
          grace: view.grace,
        });
      if (view.watch) effect(() => view.watch(this.value(), this.other()));
      view.created?.(this.tools);
    }
    ngOnChanges() {
      view.argChanged?.(this.tools, this.arg());
    }
    ngOnDestroy() {
      view.leaving?.(this.tools);
    }
    ngOnInit() {
      view.mounted?.(this.tools);
    }
    text() {
      return textOf(view, this.value?.(), this.arg());
    }
  }
  if (!view.routed) Input({ isSignal: true, required: true })(ViewComponent.prototype, 'arg');
  return component(
    `<div${view.requests ? ` (click)="send('click')"` : ''}>{{ text() }}@if (image()) {<img [src]="image()" />}@for (child of children(); track child.arg) {
      <ng-container *ngComponentOutlet="componentOf(child.view); inputs: { arg: child.arg }" />
    }</div>`,
    ViewComponent,
    { imports: [NgComponentOutlet], ...(view.name && { host: { 'data-id': view.name } }) },
  );
});

/** A root component that shows a view. */
export function rootOf(view, arg = signal(undefined)) {
  class Root {
    type = componentOf(view);
    arg = arg;
  }
  return component('<ng-container *ngComponentOutlet="type; inputs: { arg: arg() }" />', Root, {
    selector: 'app-root',
    imports: [NgComponentOutlet],
  });
}
