import { expect, it } from 'vitest';
import type { Operation } from '../../src/lib/model/operation.js';
import { planOf } from './support.js';

it('takes a struct that is created and released by value for an object, and any other for a value', async () => {
  const plan = await planOf({
    'scene.c': `
      typedef struct { int index; } lamp_id;
      typedef struct { int x, y; } point;
      static int levels[4];
      lamp_id lamp_create(void) { return (lamp_id){1}; }
      void lamp_destroy(lamp_id id) { levels[id.index] = 0; }
      void lamp_dim(lamp_id id, point to) { levels[id.index] = to.x; }
      int lamp_level(lamp_id id) { return levels[id.index]; }
      point point_make(int x, int y) { return (point){x, y}; }`,
  });
  const namesOf = (operations: Operation[] = []) => operations.map(({ name }) => name);
  const [lamp, ...others] = plan.classes.values();
  expect(others).toEqual([]);
  expect(namesOf(lamp?.producers)).toEqual(['lamp_create']);
  expect(namesOf(lamp?.mutators)).toContain('lamp_dim');
  expect(namesOf(lamp?.observers)).toEqual(['lamp_level']);
  expect(namesOf(lamp?.releasers)).toEqual(['lamp_destroy']);
});
