import * as core from '@nidana/core';
import { mountDevtools } from '../src/index';
import { createLargeApp, createLibrary, createNotes, createStock, createStore } from './store';

Object.assign(globalThis, {
  core,
  mountDevtools,
  createStore,
  createLargeApp,
  createLibrary,
  createNotes,
  createStock,
});
