import { Button } from '@wordpress/components';
import type { Field } from '@wordpress/dataviews';
import { __ } from '@wordpress/i18n';
import { comment } from '@wordpress/icons';
import { useMemo, useState } from 'react';
import { Badge, Empty, PagedTable, Screen, Time, usePagedView } from '#kit';
import { threadTypes } from '../../../plugins/oforum/frontend/thread-types';
import { usePage, useRoute, type Room, type Thread } from '../api';
import { roomOptions } from '../rooms/room-options';
import { MoveDialog } from './move-dialog';
import { threadActions } from './thread-actions';

const STATUSES = {
	publish: { label: __( 'Published', 'oforum' ), tone: 'success' },
	pending: { label: __( 'Pending', 'oforum' ), tone: 'warning' },
	trash: { label: __( 'Trash', 'oforum' ), tone: 'error' },
} as const;

function Status( { item }: { item: Thread } ) {
	const { label, tone } = STATUSES[ item.status ];

	return (
		<span className="kit-actions">
			<Badge tone={ tone }>{ label }</Badge>
			{ item.sticky && (
				<Badge tone="info">{ __( 'Pinned', 'oforum' ) }</Badge>
			) }
			{ item.closed && <Badge>{ __( 'Closed', 'oforum' ) }</Badge> }
		</span>
	);
}

function fieldsFor( rooms: Room[] ): Field< Thread >[] {
	const filter: Partial< Field< Thread > > = {
		filterBy: { operators: [ 'is' ], isPrimary: true },
		enableSorting: false,
	};

	return [
		{
			id: 'title',
			label: __( 'Thread', 'oforum' ),
			enableSorting: false,
			render: ( { item } ) =>
				item.status === 'trash' ? (
					item.title
				) : (
					<a href={ item.url }>{ item.title }</a>
				),
		},
		{
			id: 'status',
			label: __( 'Status', 'oforum' ),
			...filter,
			elements: Object.entries( STATUSES ).map(
				( [ value, { label } ] ) => ( { value, label } )
			),
			render: Status,
		},
		{
			id: 'room_id',
			label: __( 'Room', 'oforum' ),
			...filter,
			elements: roomOptions( rooms ),
			render: ( { item } ) => item.room?.name ?? '—',
		},
		{
			id: 'type',
			label: __( 'Type', 'oforum' ),
			...filter,
			elements: threadTypes(),
		},
		{
			id: 'author',
			label: __( 'Author', 'oforum' ),
			enableSorting: false,
			render: ( { item } ) => item.author.name,
		},
		{
			id: 'reply_count',
			label: __( 'Replies', 'oforum' ),
			enableSorting: false,
		},
		{ id: 'views', label: __( 'Views', 'oforum' ), enableSorting: false },
		{
			id: 'last_reply',
			label: __( 'Last post', 'oforum' ),
			enableSorting: false,
			render: ( { item } ) => (
				<Time value={ ( item.last_reply ?? item ).created_at } />
			),
		},
	];
}

export default function ThreadsTab() {
	const rooms = useRoute( 'listRooms' ).data;
	const state = usePagedView();
	const query = usePage( 'manageThreads', {
		...state.paging,
		search: state.search,
		status: state.filter< Thread[ 'status' ] >( 'status' ),
		room_id: state.filter< number >( 'room_id' ),
		thread_type: state.filter< Thread[ 'type' ] >( 'type' ),
	} );
	const [ moving, setMoving ] = useState< Thread >();
	const fields = useMemo( () => fieldsFor( rooms ?? [] ), [ rooms ] );
	const actions = useMemo( () => threadActions( setMoving ), [] );
	const showTrash = () =>
		state.setView( {
			...state.view,
			filters: [ { field: 'status', operator: 'is', value: 'trash' } ],
		} );

	return (
		<Screen
			title={ __( 'Threads', 'oforum' ) }
			description={ __(
				'Threads of every room, the most recently active first.',
				'oforum'
			) }
			actions={
				<Button variant="secondary" onClick={ showTrash }>
					{ __( 'Open the trash', 'oforum' ) }
				</Button>
			}
		>
			<PagedTable
				query={ query }
				state={ state }
				fields={ fields }
				actions={ actions }
				getId={ ( { id } ) => id }
				searchLabel={ __( 'Search threads', 'oforum' ) }
				empty={
					<Empty
						icon={ comment }
						title={ __( 'No threads yet', 'oforum' ) }
					>
						{ __(
							'Threads appear here as members start them in the forum.',
							'oforum'
						) }
					</Empty>
				}
			/>
			{ moving && (
				<MoveDialog
					thread={ moving }
					rooms={ rooms ?? [] }
					onClose={ () => setMoving( undefined ) }
				/>
			) }
		</Screen>
	);
}
