import {
	column,
	feature,
	id,
	onAction,
	onFilter,
	paging,
	stored,
	table,
	z,
} from '#contract';
import { route } from '../access';
import { WRITE_LIMITS } from '../core/posting';

export const subscriptionsTable = table( {
	name: 'of_subscriptions',
	summary: 'Who follows which room or thread, and how often they get mail.',
	columns: {
		id: column.id(),
		user_id: column.bigint(),
		sub_type: column.varchar( 20 ),
		object_id: column.bigint(),
		frequency: column.varchar( 20 ).default( 'immediate' ),
		created_at: column.datetime(),
	},
	unique: { user_object: [ 'user_id', 'sub_type', 'object_id' ] },
	keys: { object: [ 'sub_type', 'object_id', 'id' ] },
	personal: {
		knownBy: { user_id: 'user' },
		exported: {
			group: 'subscriptions',
			title: 'Forum subscriptions',
			labels: {
				sub_type: 'Follows',
				object_id: 'Room or thread',
				frequency: 'Frequency',
				created_at: 'Date (UTC)',
			},
		},
		onErase: 'delete',
	},
} );

export const personalFrequency = stored( {
	in: 'user option',
	name: 'of_personal_frequency',
	summary: 'How often a member is mailed about what concerns them directly.',
} );

export const ownThreadFrequency = stored( {
	in: 'user option',
	name: 'of_own_thread_frequency',
	summary: 'The frequency with which a member follows their new threads.',
} );

export const Frequency = z.enum( [ 'immediate', 'daily', 'weekly', 'none' ] );

const followed = z.object( {
	sub_type: z.enum( [ 'thread', 'room' ] ),
	object_id: id(),
} );

export const Subscription = followed.extend( {
	frequency: Frequency,
	title: z.string(),
	url: z.string(),
} );

export const listSubscriptions = route( {
	summary: 'List what you follow and may still see: rooms, then threads.',
	method: 'GET',
	path: '/subscriptions',
	access: 'member',
	input: z.object( { object_id: id().optional(), ...paging() } ),
	output: z.array( Subscription ),
	paged: true,
	handler: 'Subscriptions\\SubscriptionRoutes::index',
} );

export const subscribe = route( {
	summary: 'Follow a room or a thread, or change how often it is mailed.',
	method: 'PUT',
	path: '/subscriptions/{sub_type}/{object_id}',
	access: 'member',
	input: followed.extend( { frequency: Frequency.default( 'immediate' ) } ),
	output: Subscription,
	limits: { rate: WRITE_LIMITS.rate },
	handler: 'Subscriptions\\SubscriptionRoutes::save',
} );

export const unsubscribe = route( {
	summary: 'Stop following a room or a thread.',
	method: 'DELETE',
	path: '/subscriptions/{sub_type}/{object_id}',
	access: 'member',
	input: followed,
	handler: 'Subscriptions\\SubscriptionRoutes::delete',
} );

export const Preferences = z.object( {
	/** For mentions, accepted answers and moderation notices. */
	personal_frequency: Frequency,
	/** What each new thread of yours is followed with. */
	own_thread_frequency: Frequency,
} );

export const getPreferences = route( {
	summary: 'Get your mail preferences.',
	method: 'GET',
	path: '/me/preferences',
	access: 'member',
	output: Preferences,
	handler: 'Subscriptions\\SubscriptionRoutes::preferences',
} );

export const savePreferences = route( {
	summary: 'Change the given mail preferences.',
	method: 'PUT',
	path: '/me/preferences',
	access: 'member',
	input: Preferences.partial(),
	output: Preferences,
	handler: 'Subscriptions\\SubscriptionRoutes::save_preferences',
} );

export const subscriptionsFeature = feature( {
	summary: 'Members follow rooms and threads.',
	needs: [
		'access',
		'api',
		'indexing',
		'levels',
		'lookup',
		'pages',
		'posting',
		'privacy',
		'reshaping',
		'rooms',
		'storage',
	],
	tables: { subscriptionsTable },
	stored: { personalFrequency, ownThreadFrequency },
	routes: {
		listSubscriptions,
		subscribe,
		unsubscribe,
		getPreferences,
		savePreferences,
	},
	profileTabs: {
		subscriptions: { label: 'Subscriptions', for: 'owner', order: 50 },
	},
	listens: {
		export_mail_preferences: onFilter(
			'of_exported_profile',
			'Subscriptions\\Preferences::add_to_export'
		),
		copy_subscriptions_to_merged_thread: onAction(
			'of_merging_threads',
			'Subscriptions\\SubscriptionStore::copy'
		),
		copy_subscriptions_to_split_thread: onAction(
			'of_thread_split',
			'Subscriptions\\Subscriptions::copy_to_split_thread'
		),
		subscribe_author: onAction(
			'of_post_state_changed',
			'Subscriptions\\Subscriptions::subscribe_author'
		),
		delete_subscriptions_of_posts: onAction(
			[ 'of_posts_deleted', 'of_threads_dissolved' ],
			'Subscriptions\\SubscriptionStore::delete_on'
		),
		fill_follow_button: onFilter(
			[ 'of_thread_page_args', 'of_room_page_args' ],
			'Subscriptions\\FollowButton::add_frequency'
		),
	},
	privacyPolicy: 'We store which rooms and threads you follow.',
} );
