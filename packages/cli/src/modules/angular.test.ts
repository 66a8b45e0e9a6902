import { symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { createProject } from '../../test/project';

const ANGULAR = fileURLToPath(new URL('../../../angular/node_modules/@angular', import.meta.url));

const { nidana, path, remove } = createProject({
  'saver.ts': `
    import { HttpClient } from '@angular/common/http';
    import { inject, Injectable } from '@angular/core';
    import { service } from '@nidana/core';

    @Injectable({ providedIn: 'root' })
    export class Api {
      private readonly http = inject(HttpClient);
    }
    export const saver = service('saver', {}, () => void inject(Api));`,
});
symlinkSync(ANGULAR, path('node_modules/@angular'), 'junction');
afterAll(remove);

it("loads a module that imports Angular's packages and uses its decorators", async () => {
  const { code, stdout, stderr } = await nidana('graph', 'saver.ts', '--format', 'json');
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(JSON.parse(stdout).services.map(({ name }) => name)).toEqual(['saver']);
});
