import {
	feature,
	filter,
	onAction,
	setting,
	stored,
	trustedProxiesSetting,
	z,
} from '#contract';
import { META_HOOKS } from './storage';

export const knownPagePassword = stored( {
	in: 'user option',
	name: 'of_page_password',
	summary:
		'A hash of the forum page’s password, once a member has entered it.',
} );

export const guestRead = setting( {
	name: 'of_guest_read',
	group: 'Reading',
	label: 'Guests can read public rooms',
	help: 'When off, the whole forum asks visitors to sign in.',
	schema: z.boolean(),
	default: true,
} );

export const trustedProxies = trustedProxiesSetting( 'of', 'Network' );

export const editWindow = setting( {
	name: 'of_edit_window_minutes',
	group: 'Writing',
	label: 'Minutes to edit a post',
	help: 'With 0, members cannot edit. Moderators always can.',
	schema: z.int().min( 0 ).max( 525_600 ),
	default: 30,
} );

export const accessFeature = feature( {
	summary: 'The visibility rule, and what each person may do with a post.',
	needs: [ 'levels', 'permalinks', 'storage' ],
	stored: { knownPagePassword },
	settings: { guestRead, editWindow, trustedProxies },
	listens: {
		reload_rooms: onAction( META_HOOKS, 'Access\\RoomStore::forget', {
			when: 'Access\\RoomStore::is_room_meta',
		} ),
	},
	fires: {
		of_forum_can_view: filter(
			'Filters whether someone may see the forum at all. It runs with that person as the current user, cannot open a private page, and never keeps out an administrator.',
			{
				open: '',
				page_id:
					'The forum’s page. Under a translation of it, the filter runs for both.',
				user_id: '0 for a guest.',
			}
		),
		of_room_can_view: filter(
			'Filters whether someone may see a room. It cannot open a sub-room whose parent is closed to them.',
			{ open: '', room_id: '', user_id: '0 for a guest.' }
		),
	},
} );
