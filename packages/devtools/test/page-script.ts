import * as core from '@nidana/core';
import { mountDevtools } from '../src/index';
import { createLargeApp, createNotes, createStock, createStore } from './store';

Object.assign(globalThis, { core, mountDevtools, createStore, createLargeApp, createNotes, createStock });
