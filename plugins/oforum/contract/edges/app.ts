/** What the forum adds for an app that is built on OMobile. */
import {
	feature,
	onAction,
	onFilter,
	patterned,
	queue,
	setting,
	stored,
	text,
	z,
} from '#contract';
import { route } from '../access';
import { notificationsTable } from '../features/notifications';

export const mutedPushes = stored( {
	in: 'user option',
	name: 'of_muted_pushes',
	summary: 'The types of notification that a member wants no push for.',
} );

export const PushPreferences = z.object( {
	new_reply: z.boolean(),
	new_thread: z.boolean(),
	mention: z.boolean(),
	solution_accepted: z.boolean(),
	moderation_notice: z.boolean(),
} );

export const getPushPreferences = route( {
	summary:
		'Get which types of notification are pushed to your devices while OMobile is active.',
	method: 'GET',
	path: '/me/push-preferences',
	access: 'member',
	output: PushPreferences,
	handler: 'App\\PushRoutes::preferences',
} );

export const savePushPreferences = route( {
	summary: 'Turn pushes of the given types on or off.',
	method: 'PUT',
	path: '/me/push-preferences',
	access: 'member',
	input: PushPreferences.partial(),
	output: PushPreferences,
	handler: 'App\\PushRoutes::save_preferences',
} );

const byKey = ( parameter: string ) =>
	z.object( {
		key: patterned(
			32,
			/^[0-9a-f]{32}$/,
			`Give the 32 characters after ${ parameter }= in its address.`
		),
	} );

export const getImage = route( {
	summary:
		'Get an image’s bytes, not JSON. `key` is the `of_image` of its address, which itself takes only cookies.',
	method: 'GET',
	path: '/images/{key}',
	access: 'reader',
	input: byKey( 'of_image' ),
	status: 200,
	handler: 'App\\UploadRoutes::image',
} );

export const getAttachment = route( {
	summary:
		'Get an attached file’s bytes, not JSON. `key` is the `of_file` of its address, which itself takes only cookies.',
	method: 'GET',
	path: '/attachments/{key}',
	access: 'reader',
	input: byKey( 'of_file' ),
	status: 200,
	handler: 'App\\UploadRoutes::file',
} );

export const appLink = setting( {
	name: 'of_app_link',
	group: 'Mobile app',
	label: 'Deep link of a push',
	help: 'With OMobile. Such as myapp://forum/{thread_id}?post={post_id}. Left empty, it is the post’s web address.',
	schema: text( 300 ),
	default: '',
} );

export const pushDelay = setting( {
	name: 'of_push_delay',
	group: 'Mobile app',
	label: 'Seconds that a reply’s push waits',
	help: 'With OMobile. Replies to one thread within this time become one push.',
	schema: z.int().min( 0 ).max( 3600 ),
	default: 30,
} );

export const appFeature = feature( {
	summary:
		'The forum in a mobile app, through OMobile’s hooks. Only OMobile fires those that bear its name.',
	needs: [
		'access',
		'content',
		'indexing',
		'languages',
		'levels',
		'lookup',
		'notifications',
		'pages',
		'permalinks',
		'privacy',
		'reports',
		'storage',
		'subscriptions',
		'uploads',
	],
	stored: { mutedPushes },
	settings: { appLink, pushDelay },
	routes: {
		getPushPreferences,
		savePushPreferences,
		getImage,
		getAttachment,
	},
	queues: {
		push: queue( {
			label: 'Forum notifications to push',
			outbound: true,
			table: notificationsTable,
			prefix: 'push_',
			leaseSeconds: 60,
			waits: [ 1, 5, 30, 120 ].map( ( minutes ) => minutes * 60 ),
		} ),
	},
	listens: {
		export_push_preferences: onFilter(
			'of_exported_profile',
			'App\\PushPreferences::add_to_export'
		),
		hand_over_pushes: onAction(
			'omobile_collect_pushes',
			'App\\PushOutbox::hand_over'
		),
		word_push: onFilter( 'omobile_sending_push', 'App\\Pushes::finish' ),
		offer_segment_rules: onFilter(
			'omobile_segment_rules',
			'App\\SegmentRules::offer'
		),
		offer_webhook_events: onFilter(
			'omobile_webhook_events',
			'App\\Webhooks::offer'
		),
		send_thread_webhook: onAction(
			'of_thread_created',
			'App\\Webhooks::thread_created'
		),
		send_report_webhook: onAction(
			'of_report_filed',
			'App\\Webhooks::report_filed'
		),
		schedule_notification_push: onFilter(
			'of_notification_due',
			'App\\PushSchedule::add_time'
		),
		tell_scripts_of_pushes: onFilter(
			'of_script_data',
			'App\\PushSchedule::add_script_data'
		),
	},
	privacyPolicy: 'If you use our app, we store your push preferences.',
} );
