/** The rule itself is in `access`. This shows it: on pages, and in the room editor. */
import { feature, id, onFilter, text, z } from '#contract';
import { route } from '../access';
import { RoomInput } from '../core/rooms';

export const listRoomChoices = route( {
	summary: 'List the roles and groups that a room can name.',
	method: 'GET',
	path: '/admin/room-choices',
	access: 'admin',
	output: z.array( z.object( { key: z.string(), name: z.string() } ) ),
	handler: 'RoomRights\\Choices::roles_and_groups',
} );

export const SiteUser = z.object( {
	id: id(),
	name: z.string(),
	login: z.string(),
} );

export const findUsers = route( {
	summary:
		'Name the site’s users that have these `ids`, or find up to 8 by a part of their name, login or address.',
	method: 'GET',
	path: '/admin/users',
	access: 'admin',
	input: z.object( {
		q: text( 100 ).default( '' ),
		ids: z.array( id() ).max( 100 ).optional(),
	} ),
	output: z.array( SiteUser ),
	handler: 'RoomRights\\Choices::users',
} );

export const RoomPreviewRow = z.object( {
	who: z.string(),
	sees: z
		.enum( [ 'nothing', 'room', 'own_threads', 'all_threads' ] )
		.describe( '`room` is the room without any thread.' ),
	starts: z.boolean(),
	replies: z.boolean(),
	moderates: z.boolean(),
} );

export const previewRoom = route( {
	summary:
		'Say who would see and do what in a room with these fields, and save nothing. `id` is the room that they change. `user_id` adds a row for that user.',
	method: 'POST',
	path: '/admin/room-preview',
	access: 'admin',
	input: RoomInput.extend( {
		id: id().optional(),
		user_id: id().optional(),
	} ),
	output: z.array( RoomPreviewRow ),
	handler: 'RoomRights\\Preview::rows',
} );

export const roomRightsFeature = feature( {
	summary:
		'Tells readers what they may do in a room, and previews it for the owner.',
	needs: [ 'access', 'levels', 'pages', 'rooms', 'storage' ],
	routes: { listRoomChoices, findUsers, previewRoom },
	listens: {
		explain_room_rights: onFilter(
			'of_room_page_args',
			'RoomRights\\RightsOnPages::add_to_room'
		),
		explain_reply_rights: onFilter(
			'of_thread_page_args',
			'RoomRights\\RightsOnPages::add_to_thread'
		),
		note_right_to_start: onFilter(
			'of_account',
			'RoomRights\\RightsOnPages::add_to_account'
		),
		tell_scripts_of_reach: onFilter(
			'of_script_data',
			'RoomRights\\RightsOnPages::add_to_scripts'
		),
	},
} );
