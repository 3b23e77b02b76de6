import { Button } from '@wordpress/components';
import type { Field } from '@wordpress/dataviews';
import { __ } from '@wordpress/i18n';
import { people } from '@wordpress/icons';
import { useState } from 'react';
import { EditorScreen, Empty } from '#kit';
import { change, site, useRoute } from '../api';
import { GroupDialog, type Group } from './group-dialog';
import { MembersDialog } from './members-dialog';

const fields = ( showMembers: ( group: Group ) => void ): Field< Group >[] => [
	{ id: 'name', label: __( 'Group', 'oforum' ), enableGlobalSearch: true },
	{
		id: 'slug',
		label: __( 'Mention', 'oforum' ),
		render: ( { item } ) =>
			item.who_can_mention === 'nobody' ? (
				'—'
			) : (
				<bdi dir="ltr">@{ item.slug }</bdi>
			),
	},
	{
		id: 'roles',
		label: __( 'Filled with', 'oforum' ),
		enableSorting: false,
		render: ( { item } ) =>
			[
				...item.roles.map( ( role ) => site.roles[ role ] ?? role ),
				...item.sources.map( ( { name } ) => name ),
			].join( ', ' ) || '—',
	},
	{
		id: 'members',
		label: __( 'Added by hand', 'oforum' ),
		enableSorting: false,
		render: ( { item } ) => (
			<Button variant="link" onClick={ () => showMembers( item ) }>
				{ __( 'Add or remove', 'oforum' ) }
			</Button>
		),
	},
];

export default function GroupsTab() {
	const query = useRoute( 'listGroups' );
	const [ shown, show ] = useState< Group >();
	const [ columns ] = useState( () => fields( show ) );

	return (
		<>
			<EditorScreen< Group >
				title={ __( 'Groups', 'oforum' ) }
				description={ __(
					'A room can let a group see it, start threads or reply, and a post can mention one.',
					'oforum'
				) }
				addLabel={ __( 'New group', 'oforum' ) }
				Editor={ GroupDialog }
				nameOf={ ( { name } ) => name }
				deleteWarning={ __(
					'Its members lose what rooms gave to this group. Their accounts and posts stay.',
					'oforum'
				) }
				onDelete={ ( { id } ) => change( 'deleteGroup', { id } ) }
				table={ {
					query,
					fields: columns,
					getId: ( { id } ) => id,
					searchLabel: __( 'Search groups', 'oforum' ),
					empty: (
						<Empty
							icon={ people }
							title={ __( 'No groups yet', 'oforum' ) }
						>
							{ __(
								'Fill a group by hand, by role, or with the buyers of a product.',
								'oforum'
							) }
						</Empty>
					),
				} }
			/>
			{ shown && (
				<MembersDialog
					group={ shown }
					onClose={ () => show( undefined ) }
				/>
			) }
		</>
	);
}
