import '../conformance/angular.test';
import { VERSION } from '@angular/core';
import { expect, it } from 'vitest';

it('runs on Angular 22, and on a Node that it supports', () => {
  expect(VERSION.major).toBe('22');
  expect(parseInt(process.versions.node)).toBeGreaterThanOrEqual(22);
});
