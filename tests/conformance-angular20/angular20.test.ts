import '../conformance/angular.test';
import { VERSION } from '@angular/core';
import { expect, it } from 'vitest';

it('runs on Angular 20', () => expect(VERSION.major).toBe('20'));
