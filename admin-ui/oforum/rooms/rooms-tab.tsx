import { Button } from '@wordpress/components';
import type { Field } from '@wordpress/dataviews';
import { __ } from '@wordpress/i18n';
import { comment } from '@wordpress/icons';
import type { CSSProperties } from 'react';
import { Badge, DataTable, Empty, Screen, Time, useRowDialogs } from '#kit';
import { site, useRoute, type Room } from '../api';
import { DeleteRoomDialog } from './delete-room-dialog';
import { RoomDialog } from './room-dialog';
import './rooms.css';

function Audience( { item }: { item: Room } ) {
	const choices = useRoute( 'listRoomChoices' ).data;

	if ( item.visibility === 'role' ) {
		return (
			<Badge tone="warning">
				{ choices
					?.filter( ( { key } ) =>
						item.chosen_to_see.includes( key )
					)
					.map( ( { name } ) => name )
					.join( ', ' ) ||
					item.required_role ||
					__( 'Administrators', 'oforum' ) }
			</Badge>
		);
	}
	if ( item.visibility === 'members' ) {
		return <Badge tone="info">{ __( 'Members', 'oforum' ) }</Badge>;
	}

	return (
		<Badge>
			{ item.parent_id
				? __( 'As its parent', 'oforum' )
				: __( 'Everyone', 'oforum' ) }
		</Badge>
	);
}

const FIELDS: Field< Room >[] = [
	{
		id: 'name',
		label: __( 'Room', 'oforum' ),
		enableGlobalSearch: true,
		enableSorting: false,
		render: ( { item } ) => (
			<span
				className={ `of-room-name ${ item.parent_id ? 'is-sub-room' : '' }` }
			>
				<span
					className="of-room-name__icon"
					style={ { '--of-room': item.color } as CSSProperties }
					aria-hidden
				>
					{ item.icon }
				</span>
				{ item.name }
			</span>
		),
	},
	{
		id: 'visibility',
		label: __( 'Who can see it', 'oforum' ),
		enableSorting: false,
		render: ( { item } ) => (
			<>
				<Audience item={ item } />{ ' ' }
				{ item.private_threads && (
					<Badge tone="info">
						{ __( 'Private threads', 'oforum' ) }
					</Badge>
				) }
			</>
		),
	},
	{
		id: 'thread_count',
		label: __( 'Threads', 'oforum' ),
		type: 'integer',
		filterBy: false,
	},
	{
		id: 'reply_count',
		label: __( 'Replies', 'oforum' ),
		type: 'integer',
		filterBy: false,
	},
	{
		id: 'last_post',
		label: __( 'Last post', 'oforum' ),
		enableSorting: false,
		render: ( { item } ) => (
			<Time value={ item.last_post?.created_at ?? null } />
		),
	},
];

export default function RoomsTab() {
	const query = useRoute( 'listRooms' );
	const { open, add, edit, close, editAction, deleteAction } =
		useRowDialogs< Room >();
	const rooms = query.data ?? [];

	return (
		<Screen
			title={ __( 'Rooms', 'oforum' ) }
			description={
				<>
					{ __( 'Your forum is at', 'oforum' ) }{ ' ' }
					<a href={ site.forumUrl }>{ site.forumUrl }</a>
				</>
			}
			actions={
				<Button
					variant="primary"
					disabled={ ! query.data }
					accessibleWhenDisabled
					onClick={ add }
				>
					{ __( 'New room', 'oforum' ) }
				</Button>
			}
		>
			<DataTable
				query={ query }
				fields={ FIELDS }
				getId={ ( { id } ) => id }
				onOpen={ edit }
				searchLabel={ __( 'Search rooms', 'oforum' ) }
				actions={ [
					editAction,
					{
						id: 'view',
						label: __( 'View', 'oforum' ),
						callback: ( [ room ] ) =>
							window.location.assign( room!.url ),
					},
					deleteAction,
				] }
				empty={
					<Empty
						icon={ comment }
						title={ __( 'No rooms yet', 'oforum' ) }
					>
						{ __(
							'A room holds the threads on one subject. Create one, and members can start posting.',
							'oforum'
						) }
					</Empty>
				}
			/>
			{ open?.kind === 'editor' && (
				<RoomDialog
					room={ open.item }
					rooms={ rooms }
					onClose={ close }
				/>
			) }
			{ open?.kind === 'delete' && (
				<DeleteRoomDialog
					room={ open.item }
					rooms={ rooms }
					onClose={ close }
				/>
			) }
		</Screen>
	);
}
