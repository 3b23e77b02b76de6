import {
	action,
	feature,
	filter,
	id,
	mirror,
	moment,
	onAction,
	onFilter,
	ownQueue,
	paging,
	text,
	z,
} from '#contract';
import { route } from '../../access';
import { demoCounts } from '../../core/demo';
import { pushContent, PushDriverName } from '../push-drivers';
import {
	Push,
	PushAudienceInput,
	PushContentInput,
	pushInstallId,
	PushStatus,
} from './schemas';
import {
	dispatchPush,
	prunePushes,
	pushDeliveriesTable,
	pushQueueTable,
} from './tables';
import { pushDays, pushFallbackDriver } from './settings';

export * from './schemas';
export * from './tables';
export * from './settings';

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
	handler: 'Push\\Queue\\Queue::get',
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
	handler: 'Push\\Queue\\RecipientStore::search',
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
		install_id: pushInstallId.optional(),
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
	handler: 'Push\\Dispatch\\TestSend::send',
} );

export const pushFeature = feature( {
	summary:
		'Queues push notifications, sends them to their audience and counts the results.',
	needs: [
		'access',
		'audit',
		'auth-sessions',
		'demo',
		'devices',
		'outbound',
		'push-drivers',
		'segments',
	],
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
	addsFields: [ demoCounts.add( { pushes: z.int() } ) ],
	listens: {
		add_demo_pushes: onFilter(
			'omobile_demo_sets',
			'Push\\DemoPushes::register',
			{ priority: 90 }
		),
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
		'push send': mirror( queuePush, {
			summary:
				'Queues a push. Without an audience it asks before it goes to everyone.',
			flags: {
				...pushContent.flags,
				segment_id: 'Send it to a segment.',
				user_ids: 'Send it to users, with commas between their ids.',
				install_id: 'Send it to one device.',
				scheduled_at: 'When to send it, in ISO 8601.',
				idempotency_key:
					'Running the command again with this key queues nothing more.',
			},
			switches: {
				yes: 'Send it to everyone without asking.',
				porcelain: 'Print only its id.',
			},
			run: 'Push\\SendCommand::run',
		} ),
		'push cancel': mirror( cancelPush, {
			args: { id: 'The push’s id.' },
			prints: 'The push is cancelled.',
		} ),
		'dispatch-push': 'Push\\DispatchCommand',
	},
	privacyPolicy:
		'If you allow notifications, we store the device’s push token and whether each notification was sent and opened. The token and the notification pass through Apple, Google or Expo.',
} );
