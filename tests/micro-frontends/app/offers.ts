import { debounce, stateTopic, topology } from '@nidana/core';
import { map } from 'rxjs';
import { count } from './contract';

export const offer = stateTopic({ name: 'offers.text', initial: '' });

/** The remote's topology. It runs on the host's bus, with operators from the remote's core and RxJS. */
export const offers = topology('offers', { scope: 'module' }, ({ read, write }) => {
  write(
    offer,
    read(count).pipe(
      debounce(1),
      map((items) => `${items}% off`),
    ),
  );
});
