import {
	feature,
	id,
	mirror,
	onAction,
	patterned,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Member } from './members';

export const RoomLink = z.object( {
	id: id(),
	name: z.string(),
	url: z.string(),
	icon: z.string(),
	color: z.string(),
} );

const visibility = z.enum( [ 'public', 'members', 'role' ] );

const writers = z.enum( [ 'everyone', 'moderators', 'nobody', 'chosen' ] );

/** Roles and groups, each as `role:editor` or `group:5`. */
const chosen = () => z.array( text( 110 ) ).max( 100 );

const rights = {
	chosen_to_see: chosen().describe(
		'Who sees a `role` room, each as `role:editor` or `group:5`. `required_role` is the first role among them.'
	),
	who_can_start: writers,
	chosen_to_start: chosen(),
	who_can_reply: writers,
	chosen_to_reply: chosen(),
	moderator_ids: z.array( id() ).max( 50 ),
	private_threads: z
		.boolean()
		.describe(
			'A support desk: only its author and the room’s moderators see a thread.'
		),
};

export const Room = RoomLink.extend( {
	slug: z.string(),
	description: z.string(),
	visibility,
	required_role: z.string(),
	...rights,
	can_start: z
		.boolean()
		.describe( 'Whether the caller may start a thread in it.' ),
	parent_id: z.int(),
	order: z.int(),
	thread_count: z.int(),
	reply_count: z.int(),
	last_post: z
		.object( {
			title: z.string(),
			url: z.string(),
			author: Member,
			created_at: timestamp(),
		} )
		.nullable(),
} );

export const RoomInput = z
	.object( {
		name: text( 100 ).min( 1 ),
		slug: text( 100 ),
		description: text( 1000 ),
		icon: text( 16 ),
		color: patterned(
			7,
			/^(#?([0-9a-fA-F]{3}){1,2})?$/,
			'Use a hex colour, such as #38BDF8.'
		),
		visibility,
		required_role: text( 100 ),
		...rights,
		parent_id: z.int().min( 0 ),
		order: z.int().min( -100_000 ).max( 100_000 ),
	} )
	.partial();

export const listRooms = route( {
	summary: 'List the rooms in order, each followed by its sub-rooms.',
	method: 'GET',
	path: '/rooms',
	access: 'reader',
	output: z.array( Room ),
	handler: 'Rooms\\RoomRoutes::index',
} );

export const getRoom = route( {
	summary: 'Get a room.',
	method: 'GET',
	path: '/rooms/{id}',
	access: 'reader',
	input: z.object( { id: id() } ),
	output: Room,
	handler: 'Rooms\\RoomRoutes::get',
} );

export const createRoom = route( {
	summary: 'Create a room.',
	method: 'POST',
	path: '/rooms',
	access: 'admin',
	input: RoomInput.required( { name: true } ),
	output: Room,
	status: 201,
	handler: 'Rooms\\RoomRoutes::create',
} );

export const updateRoom = route( {
	summary: 'Change the given fields of a room.',
	method: 'PUT',
	path: '/rooms/{id}',
	access: 'admin',
	input: RoomInput.extend( { id: id() } ),
	output: Room,
	handler: 'Rooms\\RoomRoutes::update',
} );

export const deleteRoom = route( {
	summary:
		'Delete a room. If it has threads, `move_to` takes them to another room, or `force` deletes them for good.',
	method: 'DELETE',
	path: '/rooms/{id}',
	access: 'admin',
	input: z.object( {
		id: id(),
		move_to: id().optional(),
		force: z.boolean().default( false ),
	} ),
	handler: 'Rooms\\RoomRemoval::delete',
} );

export const roomsFeature = feature( {
	summary: 'Rooms and sub-rooms.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'lookup',
		'members',
		'permalinks',
		'storage',
	],
	routes: { listRooms, getRoom, createRoom, updateRoom, deleteRoom },
	listens: {
		dismiss_deleted_room_moderator: onAction(
			'of_forgetting_member',
			'Rooms\\Rights::dismiss_moderator'
		),
		hand_down_visibility: onAction(
			'before_delete_post',
			'Rooms\\RoomRemoval::hand_down_visibility',
			{ priority: 9, when: 'Rooms\\RoomRemoval::is_room' }
		),
	},
	commands: {
		'room list': mirror( listRooms, {
			summary: 'Lists the rooms.',
			before: 'Api\\CliUsers::act_as_admin',
			prints: [
				'id',
				'name',
				'slug',
				'parent_id',
				'visibility',
				'thread_count',
				'reply_count',
			],
		} ),
		room: 'Rooms\\RoomCommand',
	},
} );
