import type { Room } from '../api';

/** Rooms for a select, with sub-rooms indented. */
export const roomOptions = ( rooms: Room[] ) =>
	rooms.map( ( { id, name, parent_id } ) => ( {
		value: id,
		label: parent_id ? `— ${ name }` : name,
	} ) );
