import {
	column,
	feature,
	filter,
	id,
	job,
	onAction,
	onFilter,
	paging,
	queue,
	queueColumns,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../../access';
import { demoCounts } from '../../core/demo';
import { webhookAllowedAddresses, webhookLogDays } from './settings';

export * from './settings';

export const webhooksTable = table( {
	name: 'omobile_webhooks',
	summary: 'Outbound webhook URLs and the events each wants.',
	columns: {
		id: column.id(),
		url: column.varchar( 1000 ),
		events: column.text(),
		/** Encrypted. */
		secret: column.text(),
		active: column.bool().default( 1 ),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		updated_at: column.datetime(),
	},
} );

export const webhookDeliveriesTable = table( {
	name: 'omobile_webhook_deliveries',
	summary: 'The webhook queue and log: one row for each event and webhook.',
	columns: {
		id: column.id(),
		delivery_id: column.char( 36 ),
		webhook_id: column.bigint(),
		event: column.varchar( 100 ),
		payload: column.longtext(),
		status: column.varchar( 10 ),
		attempts: column.int().default( 0 ),
		/** Release 1.0.0 queued with these two. The `send_` columns do now. */
		due_at: column.datetime(),
		claim: column.char( 16 ).nullable(),
		response_status: column.int().default( 0 ),
		response_body: column.varchar( 1000 ).default( '' ),
		error: column.varchar( 500 ).default( '' ),
		duration_ms: column.int().default( 0 ),
		attempted_at: column.datetime().nullable(),
		is_demo: column.bool().default( 0 ),
		created_at: column.datetime(),
		...queueColumns( 'send_' ),
	},
	keys: {
		due: [ 'status', 'due_at' ],
		send_due: [ 'send_due_at', 'send_attempts' ],
		webhook_id: [ 'webhook_id' ],
		created_at: [ 'created_at' ],
	},
	order: 'id DESC',
	retention: { column: 'created_at', days: webhookLogDays },
} );

export const dispatchWebhooks = job( {
	hook: 'omobile_dispatch_webhooks',
	summary: 'Sends the webhook deliveries that are due.',
	every: 'minute',
	handler: 'Webhooks\\Dispatcher::run',
} );

export const pruneWebhookLog = job( {
	hook: 'omobile_prune_webhook_log',
	summary: 'Deletes old webhook deliveries.',
	every: 'hourly',
	handler: 'Tables\\WebhookDeliveriesTable::prune',
} );

const DeliveryStatus = z.enum( [ 'pending', 'delivered', 'failed' ] );

export const Webhook = z.object( {
	id: id(),
	url: z
		.string()
		.describe(
			'A `read` key gets only its scheme, host and port, without a long subdomain.'
		),
	events: z.array( z.string() ),
	active: z.boolean(),
	secret_readable: z
		.boolean()
		.describe(
			'False once the site’s salts have changed: replace the secret.'
		),
	created_at: timestamp(),
} );

const WebhookWithSecret = Webhook.extend( {
	secret: z.string().describe( 'Shown this once.' ),
} );

export const WebhookDelivery = z.object( {
	id: id(),
	delivery_id: z
		.string()
		.describe( 'What the receiver sees, the same in every attempt.' ),
	webhook_id: id(),
	event: z.string(),
	payload: z.string().describe( 'The body, exactly as it is signed.' ),
	status: DeliveryStatus,
	attempts: z.int(),
	response_status: z.int().describe( '0 when no answer came.' ),
	response_body: z.string().describe( 'Empty for a `read` key.' ),
	error: z.string(),
	duration_ms: z.int(),
	attempted_at: timestamp().nullable(),
	next_attempt_at: timestamp().nullable(),
	created_at: timestamp(),
} );

const url = text( 1000 ).min( 1 );
const events = z.array( text( 100 ) ).min( 1 ).max( 100 );
const secret = text( 200 )
	.min( 16 )
	.optional()
	.describe( 'Generated if left out.' );
const byId = z.object( { id: id() } );
const sendsNow = {
	rate: { requests: 30, seconds: 60, per: 'caller' },
} as const;

export const listWebhookEvents = route( {
	summary: 'List the events that a webhook can ask for.',
	method: 'GET',
	path: '/admin/webhook-events',
	access: 'reader',
	output: z.array( z.object( { name: z.string(), label: z.string() } ) ),
	handler: 'Webhooks\\WebhookRoutes::events',
} );

export const listWebhooks = route( {
	summary: 'List the webhooks.',
	method: 'GET',
	path: '/admin/webhooks',
	access: 'reader',
	output: z.array( Webhook ),
	handler: 'Webhooks\\WebhookRoutes::index',
} );

export const createWebhook = route( {
	summary: 'Add a webhook. Only this reply holds its secret.',
	method: 'POST',
	path: '/admin/webhooks',
	access: 'manager',
	input: z.object( {
		url,
		events,
		active: z.boolean().default( true ),
		secret,
	} ),
	output: WebhookWithSecret,
	status: 201,
	handler: 'Webhooks\\WebhookRoutes::create',
} );

export const updateWebhook = route( {
	summary: 'Change the given fields of a webhook.',
	method: 'PUT',
	path: '/admin/webhooks/{id}',
	access: 'manager',
	input: byId.extend( {
		url: url.optional(),
		events: events.optional(),
		active: z.boolean().optional(),
	} ),
	output: Webhook,
	handler: 'Webhooks\\WebhookRoutes::update',
} );

export const replaceWebhookSecret = route( {
	summary: 'Give a webhook a new secret.',
	method: 'POST',
	path: '/admin/webhooks/{id}/secret',
	access: 'manager',
	input: byId.extend( { secret } ),
	output: WebhookWithSecret,
	handler: 'Webhooks\\WebhookRoutes::replace_secret',
} );

export const deleteWebhook = route( {
	summary: 'Delete a webhook and its deliveries.',
	method: 'DELETE',
	path: '/admin/webhooks/{id}',
	access: 'manager',
	input: byId,
	handler: 'Webhooks\\Webhooks::delete',
} );

export const testWebhook = route( {
	summary: 'Send a `webhook.test` event now, once, and report the answer.',
	method: 'POST',
	path: '/admin/webhooks/{id}/test',
	access: 'manager',
	input: byId,
	output: WebhookDelivery,
	limits: sendsNow,
	handler: 'Webhooks\\Webhooks::test',
} );

export const listWebhookDeliveries = route( {
	summary: 'List deliveries, newest first.',
	method: 'GET',
	path: '/admin/webhook-deliveries',
	access: 'reader',
	input: z.object( {
		...paging(),
		webhook_id: id().optional(),
		status: DeliveryStatus.optional(),
	} ),
	output: z.array( WebhookDelivery ),
	paged: true,
	handler: 'Webhooks\\WebhookRoutes::deliveries',
} );

export const resendWebhookDelivery = route( {
	summary:
		'Send a delivery again now, with the same id and body, and report the answer.',
	method: 'POST',
	path: '/admin/webhook-deliveries/{id}/resend',
	access: 'manager',
	input: byId,
	output: WebhookDelivery,
	limits: sendsNow,
	handler: 'Webhooks\\Webhooks::resend',
} );

export const webhooksFeature = feature( {
	summary: 'Signed calls to other systems when something happens.',
	needs: [
		'access',
		'audit',
		'crashes',
		'demo',
		'devices',
		'outbound',
		'push',
	],
	tables: { webhooksTable, webhookDeliveriesTable },
	settings: { webhookAllowedAddresses, webhookLogDays },
	routes: {
		listWebhookEvents,
		listWebhooks,
		createWebhook,
		updateWebhook,
		replaceWebhookSecret,
		deleteWebhook,
		testWebhook,
		listWebhookDeliveries,
		resendWebhookDelivery,
	},
	jobs: { dispatchWebhooks, pruneWebhookLog },
	personalData: {
		webhook_deliveries: { source: 'Webhooks\\WebhookPrivacyStore' },
	},
	queues: {
		webhooks: queue( {
			label: 'Webhook deliveries',
			outbound: true,
			table: webhookDeliveriesTable,
			prefix: 'send_',
			job: dispatchWebhooks,
			leaseSeconds: 120,
			waits: [ 1, 3, 9, 27, 81, 243, 360 ].map(
				( minutes ) => minutes * 60
			),
			adopts: { where: { status: 'pending' }, due: 'due_at' },
			onDiscard: 'Webhooks\\Deliveries::mark_discarded',
		} ),
	},
	addsFields: [ demoCounts.add( { webhooks: z.int() } ) ],
	listens: {
		add_demo_webhook: onFilter(
			'omobile_demo_sets',
			'Webhooks\\DemoWebhook::register',
			{ priority: 120 }
		),
		queue_webhook_of_plugin: onAction(
			'omobile_send_webhook',
			'Webhooks\\Events::emit'
		),
		send_crash_webhook: onAction(
			'omobile_crash_reported',
			'Webhooks\\OwnEvents::crash_reported'
		),
		send_device_webhook: onAction(
			'omobile_device_registered',
			'Webhooks\\OwnEvents::device_registered'
		),
		send_change_webhook: onAction(
			'omobile_changed',
			'Webhooks\\OwnEvents::changed'
		),
		send_push_webhook: onAction(
			'omobile_push_dispatched',
			'Webhooks\\OwnEvents::push_dispatched'
		),
		send_revised_push_webhook: onAction(
			'omobile_push_revised',
			'Webhooks\\OwnEvents::push_revised'
		),
		hide_webhook_hosts: onFilter(
			'omobile_audit_for_read_key',
			'Webhooks\\WebhookAudit::hide_hosts'
		),
		name_lasting_webhook_changes: onFilter(
			'omobile_lasting_changes',
			'Webhooks\\WebhookAudit::add_lasting_changes'
		),
	},
	fires: {
		omobile_webhook_events: filter(
			'Filters the events that a webhook can ask for. Fire yours with the action `omobile_send_webhook`.',
			{ events: 'Labels by name, such as `shop.order_paid`.' }
		),
	},
} );
