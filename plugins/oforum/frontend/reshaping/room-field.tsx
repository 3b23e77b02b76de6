import { __ } from '@wordpress/i18n';
import { useRoute } from '../kit';
import { SelectField } from '../parts/fields';
import { moderates } from '../reach';

export function RoomField( {
	value,
	onChange,
	error,
}: {
	value: number;
	onChange: ( id: number ) => void;
	error?: string;
} ) {
	const rooms = ( useRoute( 'listRooms' ).data ?? [] ).filter( ( { id } ) =>
		moderates( id )
	);

	return (
		<SelectField< string >
			label={ __( 'Room', 'oforum' ) }
			help={
				rooms.find( ( { id } ) => id === value )?.private_threads
					? __(
							'Only the thread’s author and that room’s moderators will see the posts.',
							'oforum'
						)
					: __(
							'Whoever can see that room will see the posts.',
							'oforum'
						)
			}
			// As bare numbers, the keys would put the rooms in the order of their ids.
			options={ Object.fromEntries(
				rooms.map( ( { id, name, parent_id } ) => [
					`room${ id }`,
					parent_id ? `— ${ name }` : name,
				] )
			) }
			value={ `room${ value }` }
			onChange={ ( key ) =>
				onChange( Number( key.slice( 'room'.length ) ) )
			}
			error={ error }
		/>
	);
}
