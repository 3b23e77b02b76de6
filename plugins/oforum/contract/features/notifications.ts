import {
	column,
	feature,
	filter,
	id,
	job,
	migration,
	onAction,
	onFilter,
	paging,
	queueColumns,
	table,
	task,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Member } from '../core/members';

export const notificationsTable = table( {
	name: 'of_notifications',
	summary:
		'What the bell shows. A row with a `mail_due_at` is also in the mail queue, and one with a `push_due_at` waits to be pushed.',
	columns: {
		id: column.id(),
		user_id: column.bigint(),
		type: column.varchar( 50 ),
		post_id: column.bigint().default( 0 ),
		from_user: column.bigint().default( 0 ),
		message: column.text(),
		url: column.varchar( 500 ).default( '' ),
		is_read: column.bool().default( 0 ),
		email_sent: column.bool().default( 0 ),
		created_at: column.datetime(),
		/** What happened, so that it notifies each person once. */
		event: column.varchar( 64 ).nullable(),
		mail_frequency: column.varchar( 20 ).default( 'none' ),
		/** The list that its mail belongs to: `thread-5`, `room-2`, `personal`, or none. */
		mail_list: column.varchar( 32 ).default( '' ),
		...queueColumns( 'mail_' ),
		/** The same for all who were told the same, so that they can share a push. */
		push_key: column.varchar( 32 ).default( '' ),
		...queueColumns( 'push_' ),
	},
	unique: { user_event: [ 'user_id', 'event' ] },
	keys: {
		user_unread: [ 'user_id', 'is_read' ],
		post_id: [ 'post_id' ],
		from_user: [ 'from_user' ],
		mail_due: [ 'mail_due_at', 'mail_attempts' ],
		push_due: [ 'push_due_at', 'push_attempts' ],
		created_at: [ 'created_at' ],
	},
	retention: { column: 'created_at', days: 365 },
	personal: {
		knownBy: { user_id: 'user' },
		exported: {
			group: 'notifications',
			title: 'Forum notifications',
			labels: { message: 'Message', created_at: 'Date (UTC)' },
		},
		onErase: 'delete',
	},
} );

export const pruneNotifications = job( {
	hook: 'of_prune_notifications',
	summary: 'Deletes notifications that are over a year old.',
	every: 'daily',
	handler: 'Tables\\NotificationsTable::prune',
} );

export const Notification = z.object( {
	id: id(),
	/** `new_reply`, `new_thread`, `mention`, `solution_accepted`, `moderation_notice`, `post_waiting`, `post_reported`, or another plugin's own. */
	type: z.string(),
	post_id: z.int(),
	/** Null for a moderation notice. */
	from: Member.nullable(),
	message: z.string(),
	url: z.string(),
	is_read: z.boolean(),
	created_at: timestamp(),
} );

export const listNotifications = route( {
	summary: 'List your notifications, newest first.',
	method: 'GET',
	path: '/notifications',
	access: 'member',
	input: z.object( paging() ),
	output: z.object( {
		notifications: z.array( Notification ),
		unread: z.int(),
		total: z.int(),
		max_pages: z.int(),
	} ),
	handler: 'Notifications\\Inbox::page_with_counts',
} );

export const readNotifications = route( {
	summary: 'Mark the given notifications of yours as read, or all of them.',
	method: 'POST',
	path: '/notifications/read',
	access: 'member',
	input: z.object( { ids: z.array( id() ).max( 100 ).optional() } ),
	output: z.object( { unread: z.int() } ),
	handler: 'Notifications\\Inbox::mark_read',
} );

export const hideSendersAddresses = migration( {
	version: 3,
	summary:
		'Takes email addresses that stood for their senders’ names out of stored notifications.',
	handler: 'Notifications\\SenderNameStore::hide_addresses',
} );

export const notificationsFeature = feature( {
	summary:
		'Tells members of replies, mentions, accepted answers and moderation.',
	needs: [
		'access',
		'api',
		'blocking',
		'content',
		'indexing',
		'languages',
		'levels',
		'lookup',
		'members',
		'pages',
		'permalinks',
		'posting',
		'standing',
		'storage',
		'subscriptions',
		'threads',
	],
	tables: { notificationsTable },
	routes: { listNotifications, readNotifications },
	jobs: { pruneNotifications },
	lifecycle: { hideSendersAddresses },
	profileTabs: {
		notifications: { label: 'Notifications', for: 'owner', order: 40 },
	},
	fires: {
		of_notification_types: filter(
			'Filters the types of notification. `OF_Notify::send()` sends one by its slug.',
			{ types: 'A list. Each has a `slug`, and a `message` callback.' }
		),
	},
	listens: {
		notify_of_new_post: onAction(
			[ 'of_thread_created', 'of_reply_created', 'of_post_recovered' ],
			'Notifications\\Fanout::start'
		),
		notify_of_added_mentions: onAction(
			'of_post_edited',
			'Notifications\\Fanout::edited'
		),
		notify_of_accepted_answer: onAction(
			'of_solution_changed',
			'Notifications\\Notices::solution_changed'
		),
		notify_of_moderation: onAction(
			'of_moderated',
			'Notifications\\Notices::moderated'
		),
		answer_bell_request: onAction(
			'wp_ajax_of_get_notifications',
			'Notifications\\BellAjax::handle'
		),
		delete_notifications_of_posts: onAction(
			'of_posts_deleted',
			'Notifications\\NotificationStore::delete_on'
		),
		delete_notifications_of_member: onAction(
			'of_forgetting_member',
			'Notifications\\NotificationStore::delete_by'
		),
		count_unread_notifications: onFilter(
			'of_account_counts',
			'Notifications\\Bell::add_count'
		),
		link_bell: onFilter( 'of_account', 'Notifications\\Bell::add_links' ),
	},
	queues: {
		announce: task( {
			label: 'Forum posts still to announce',
			outbound: true,
			handler: 'Notifications\\Fanout::step',
		} ),
	},
	privacyPolicy: 'Notifications are kept for a year.',
} );
