import { defineResource } from '@nidana/resource';
import { fromApi } from '../../api';
import type { Profile } from '../../contract';

export const profiles = defineResource<Profile>('profile.details', fromApi('profiles'));

/** The server lists one profile: that of whoever asks. */
export const myProfile = profiles.list({}, { scope: 'application' });
