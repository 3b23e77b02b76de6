import { test } from '#e2e';
import { talkInARoom } from './steps/oforum';

test( 'an admin opens a room, two members talk in it, and a guest reads along without JavaScript', ( {
	site,
	visit,
} ) => talkInARoom( { site, visit } ) );
