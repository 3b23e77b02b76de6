import {
	action,
	feature,
	filter,
	id,
	json,
	map,
	moment,
	onAction,
	onFilter,
	ownQueue,
	paging,
	patterned,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../../access';
import { PushDriverName } from '../push-drivers';
import {
	dispatchPush,
	prunePushes,
	pushDeliveriesTable,
	pushQueueTable,
} from './tables';
import { pushDays, pushFallbackDriver } from './settings';

export * from './tables';
export * from './settings';

const installId = text( 64 ).min( 1 );

// Generous, so that a long text is refused with the payload's size and not with its own length.
const wording = {
	title: text( 191 ),
	body: text( 60_000 ),
	image_url: text( 1000 ),
	deep_link: text( 1000 ),
};

export const PushContentInput = z.object( {
	title: wording.title.default( '' ),
	body: wording.body.default( '' ),
	image_url: wording.image_url.default( '' ),
	deep_link: wording.deep_link.default( '' ),
	campaign_name: text( 191 ).default( '' ),
	ab_variant: text( 50 ).default( '' ),
	collapse_key: patterned(
		64,
		/^[!-~]*$/,
		'Use ASCII letters, digits and punctuation, without spaces.'
	)
		.default( '' )
		.describe( 'A later push with the same key takes this one’s place.' ),
	data: map( json() ).default( {} ).describe( 'Handed to the app.' ),
	variants: z
		.array(
			z
				.object( wording )
				.partial()
				.extend( {
					ab_variant: text( 50 ).min( 1 ),
					weight: z.int().min( 1 ).max( 100 ).default( 50 ),
				} )
				.strict()
		)
		.max( 5 )
		.default( [] )
		.describe(
			'An A/B test. A field that a variant leaves out comes from the push.'
		),
} );

export const PushAudienceInput = z
	.object( {
		segment_id: id(),
		user_ids: z.array( id() ).min( 1 ).max( 1000 ),
		install_id: installId,
	} )
	.partial();

const counts = {
	recipients: z.int(),
	pending: z.int(),
	sent: z.int(),
	failed: z.int(),
	unknown: z.int(),
	cancelled: z.int(),
	opened: z.int(),
};

export const PushResults = z.object( {
	...counts,
	variants: z.array( z.object( { ab_variant: z.string(), ...counts } ) ),
	failures: z.array(
		z.object( {
			driver: PushDriverName,
			status: z
				.enum( [ 'failed', 'unknown', 'pending' ] )
				.describe( '`pending` will be tried again.' ),
			reason: z.string(),
			count: z.int(),
			explanation: z.string(),
		} )
	),
} );

const PushStatus = z.enum( [
	'queued',
	'sending',
	'sent',
	'failed',
	'no_recipients',
	'cancelled',
	'replaced',
] );
const shown = {
	title: z.string(),
	body: z.string(),
	image_url: z.string(),
	deep_link: z.string(),
	ab_variant: z.string(),
};

export const QueuedPush = z.object( {
	id: id(),
	...shown,
	campaign_name: z.string(),
	collapse_key: z.string(),
	data: map( json() ),
	variants: z.array( z.object( { ...shown, weight: z.int() } ) ),
	audience: z
		.object( {
			segment_id: id(),
			user_ids: z.array( id() ),
			install_id: z.string(),
		} )
		.partial()
		.describe( 'Empty for everyone.' ),
	source: z.enum( [ 'api', 'plugin', 'post' ] ),
	status: PushStatus,
	scheduled_at: timestamp(),
	finished_at: timestamp().nullable(),
	created_at: timestamp(),
} );

export const Push = QueuedPush.extend( { results: PushResults } );

const byId = z.object( { id: id() } );
const limits = { depth: 12 };

export const listPushes = route( {
	summary: 'List pushes with their results, newest first.',
	method: 'GET',
	path: '/admin/push-queue',
	access: 'releaseReader',
	input: z.object( {
		...paging(),
		status: PushStatus.optional(),
		search: text( 191 ).optional(),
	} ),
	output: z.array( Push ),
	paged: true,
	handler: 'Push\\PushRoutes::index',
} );

export const queuePush = route( {
	summary:
		'Queue a push: for a segment, users or one device, or else for everyone.',
	method: 'POST',
	path: '/admin/push-queue',
	access: 'releaseManager',
	// Strict, because a misspelt audience would otherwise mean everyone.
	input: PushContentInput.extend( {
		...PushAudienceInput.shape,
		scheduled_at: moment()
			.optional()
			.describe( 'A time that has passed means now.' ),
		idempotency_key: text( 191 )
			.min( 1 )
			.optional()
			.describe(
				'Or the Idempotency-Key header. A repeat answers 200 with the first push.'
			),
	} ).strict(),
	output: Push,
	status: 201,
	otherStatuses: [ 200 ],
	limits,
	handler: 'Push\\PushRoutes::queue',
} );

export const getPush = route( {
	summary:
		'Read a push, with its results per variant and its failures by reason.',
	method: 'GET',
	path: '/admin/push-queue/{id}',
	access: 'releaseReader',
	input: byId,
	output: Push,
	handler: 'Push\\PushRoutes::show',
} );

export const cancelPush = route( {
	summary: 'Cancel a push that is waiting or being sent.',
	method: 'POST',
	path: '/admin/push-queue/{id}/cancel',
	access: 'releaseManager',
	input: byId,
	output: Push,
	handler: 'Push\\PushRoutes::cancel',
} );

export const reportPushOpened = route( {
	summary: 'Report that this install opened a push. It counts once.',
	method: 'POST',
	path: '/push/opened',
	access: 'install',
	input: z.object( {
		push_id: id().describe( 'The `omobile_push_id` in the push’s data.' ),
	} ),
	output: z.object( { counted: z.boolean() } ),
	limits: {
		bodyBytes: 8 * 1024,
		rate: { requests: 600, seconds: 60, per: 'address' },
	},
	handler: 'Push\\PushRoutes::opened',
} );

export const countPushAudience = route( {
	summary: 'Count the devices that a push would go to now.',
	method: 'GET',
	path: '/admin/push-audience',
	access: 'releaseReader',
	input: PushAudienceInput,
	output: z.object( { devices: z.int() } ),
	handler: 'Push\\ComposerRoutes::audience',
} );

export const findPushRecipients = route( {
	summary:
		'Find up to 20 devices that can get a push, by user, model or install id.',
	method: 'GET',
	path: '/admin/push-recipients',
	access: 'reader',
	input: z.object( {
		search: text( 100 ).default( '' ),
		signed_in: z.boolean().default( false ),
	} ),
	output: z.array(
		z.object( {
			install_id: z.string(),
			platform: z.string(),
			device_model: z.string(),
			user_id: z.int(),
			user_name: z.string(),
		} )
	),
	handler: 'Push\\ComposerRoutes::recipients',
} );

export const measurePush = route( {
	summary: 'Measure a push’s largest payload, in bytes.',
	method: 'POST',
	path: '/admin/push-size',
	access: 'releaseManager',
	input: PushContentInput,
	output: z.object( { size: z.int(), limit: z.int() } ),
	limits,
	handler: 'Push\\ComposerRoutes::size',
} );

export const sendTestPush = route( {
	summary:
		'Send a push to one device now, outside the queue, and report the provider’s answer.',
	method: 'POST',
	path: '/admin/push-test',
	access: 'releaseManager',
	input: PushContentInput.omit( { variants: true } ).extend( {
		install_id: installId.optional(),
		push_token: text( 4096 )
			.min( 1 )
			.optional()
			.describe(
				'For a device that has not registered. It is not kept.'
			),
	} ),
	output: z.object( {
		sent: z.boolean(),
		driver: PushDriverName,
		reason: z.string(),
		explanation: z.string(),
	} ),
	limits: { ...limits, rate: { requests: 30, seconds: 60, per: 'caller' } },
	handler: 'Push\\ComposerRoutes::test',
} );

export const pushFeature = feature( {
	summary:
		'Queues push notifications, sends them to their audience and counts the results.',
	tables: { pushQueueTable, pushDeliveriesTable },
	settings: { pushFallbackDriver, pushDays },
	routes: {
		listPushes,
		queuePush,
		getPush,
		cancelPush,
		reportPushOpened,
		countPushAudience,
		findPushRecipients,
		measurePush,
		sendTestPush,
	},
	jobs: { dispatchPush, prunePushes },
	personalData: {
		pushes: {
			title: 'Push notifications',
			source: 'Push\\PushPrivacyStore',
		},
	},
	queues: {
		pushes: ownQueue( {
			label: 'Pushes not yet started',
			outbound: true,
			backlog: 'Push\\Queue\\PushBacklogStore',
		} ),
		push_messages: ownQueue( {
			label: 'Push messages',
			outbound: true,
			backlog: 'Push\\Queue\\MessageBacklogStore',
		} ),
	},
	listens: {
		queue_push_of_plugin: onAction(
			'omobile_send_push',
			'Push\\SendAction::send'
		),
		name_reachable_users: onFilter(
			'omobile_reachable_users',
			'Push\\Queue\\RecipientStore::add_reachable_users'
		),
		name_pushes_of_segment: onFilter(
			'omobile_segment_used_by',
			'Push\\Queue\\Audiences::add_segment_users',
			{ priority: 12 }
		),
		count_waiting_push_messages: onFilter(
			'omobile_waiting_push_messages',
			'Push\\Queue\\DeliveryStore::waiting'
		),
		dispatch_for_resumed_driver: onAction(
			'omobile_push_driver_resumed',
			'Push\\Dispatch\\Dispatcher::run_soon'
		),
		add_push_policy_text: onFilter(
			'omobile_privacy_policy',
			'Push\\PushPrivacyStore::add_policy_text',
			{ priority: 60 }
		),
	},
	fires: {
		omobile_collect_pushes: action(
			'Fires as a run starts. What a listener queues now goes out in this run.'
		),
		omobile_push_dispatched: action(
			'Fires once for each push that started, when all its messages have ended.',
			{
				queue_id: '',
				result: 'Its status, title, campaign_name, counts, variants and failures.',
			}
		),
		omobile_sending_push: filter(
			'Filters a push that a plugin queued for `user_ids`, just before each batch of it is sent. No change is stored.',
			{
				push: 'Its `id`, `title`, `body`, `deep_link` and `data`; this batch’s `user_ids`, less those who must not get it; and `private`, to leave out devices whose sign-in has lapsed.',
			}
		),
	},
	commands: {
		push: 'Push\\PushCommand',
		'dispatch-push': 'Push\\DispatchCommand',
	},
} );
