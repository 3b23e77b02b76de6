import { __ } from '@wordpress/i18n';
import { useState } from 'react';
import { useSettled } from '#kit';
import { useRoute } from '../api';
import { UserSearch } from '../pickers/user-search';
import type { Rights } from './rights-fields';

const sights = () => ( {
	nothing: __( 'Nothing', 'oforum' ),
	room: __( 'No threads', 'oforum' ),
	own_threads: __( 'Own threads', 'oforum' ),
	all_threads: __( 'All threads', 'oforum' ),
} );

const Answer = ( { is }: { is: boolean } ) => (
	<td className={ is ? undefined : 'is-no' }>
		{ is ? __( 'Yes', 'oforum' ) : __( 'No', 'oforum' ) }
	</td>
);

const lacksChoice = ( room: Rights ) =>
	( room.visibility === 'role' && ! room.chosen_to_see.length ) ||
	( room.who_can_start === 'chosen' && ! room.chosen_to_start.length ) ||
	( room.who_can_reply === 'chosen' && ! room.chosen_to_reply.length );

/** The server puts the unsaved room to the rule that it will really apply. */
export function RightsPreview( {
	room,
}: {
	room: Rights & { id?: number; parent_id: number };
} ) {
	const [ userId, setUserId ] = useState< number >();
	const input = useSettled( { ...room, user_id: userId } );
	const enabled = ! lacksChoice( input );
	const { data, error } = useRoute( 'previewRoom', input, { enabled } );
	const problem = enabled
		? error?.message
		: __( 'Pick a role or a group to see a preview.', 'oforum' );

	return (
		<>
			{ problem ? (
				<p>{ problem }</p>
			) : (
				<table className="of-rights">
					<caption>
						{ __( 'Who would see and do what', 'oforum' ) }
					</caption>
					<thead>
						<tr>
							<th scope="col">{ __( 'Who', 'oforum' ) }</th>
							<th scope="col">{ __( 'Sees', 'oforum' ) }</th>
							<th scope="col">{ __( 'Starts', 'oforum' ) }</th>
							<th scope="col">{ __( 'Replies', 'oforum' ) }</th>
							<th scope="col">{ __( 'Moderates', 'oforum' ) }</th>
						</tr>
					</thead>
					<tbody>
						{ data?.map( ( row, index ) => (
							<tr key={ index }>
								<th scope="row">
									<bdi>{ row.who }</bdi>
								</th>
								<td
									className={
										row.sees === 'nothing'
											? 'is-no'
											: undefined
									}
								>
									{ sights()[ row.sees ] }
								</td>
								<Answer is={ row.starts } />
								<Answer is={ row.replies } />
								<Answer is={ row.moderates } />
							</tr>
						) ) }
					</tbody>
				</table>
			) }
			<UserSearch
				label={ __( 'Preview for one user', 'oforum' ) }
				onPick={ ( { key } ) => setUserId( key ) }
			/>
		</>
	);
}
