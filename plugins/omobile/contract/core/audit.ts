import {
	column,
	feature,
	id,
	job,
	json,
	moment,
	onAction,
	onFilter,
	paging,
	setting,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';

export const auditDays = setting( {
	name: 'omobile_audit_days',
	group: 'Retention',
	label: 'Days to keep the audit log',
	help: 'Older entries are deleted each day.',
	schema: z.int().min( 1 ).max( 3650 ),
	default: 365,
	guard: true,
} );

const actorType = z.enum( [ 'user', 'api_key', 'cli', 'system' ] );

export const AuditEntry = z.object( {
	id: id(),
	actor_type: actorType,
	actor_id: z.int(),
	actor_name: z.string(),
	ip_address: z.string(),
	action: z
		.string()
		.describe( 'The object’s type and a verb: `flag.updated`.' ),
	object_type: z.string(),
	object_id: z.string(),
	before: json(),
	after: json(),
	created_at: timestamp(),
} );

export const auditTable = table( {
	name: 'omobile_audit',
	summary: 'Who changed what.',
	columns: {
		id: column.id(),
		actor_type: column.varchar( 10 ),
		actor_id: column.bigint().default( 0 ),
		actor_name: column.varchar( 250 ).default( '' ),
		ip_address: column.varchar( 45 ).default( '' ),
		action: column.varchar( 50 ),
		object_type: column.varchar( 30 ),
		object_id: column.varchar( 191 ),
		before_value: column.longtext().json().as( 'before' ),
		after_value: column.longtext().json().as( 'after' ),
		/** The administrator is yet to be told. */
		mail_due: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	keys: {
		object_type: [ 'object_type' ],
		created_at: [ 'created_at' ],
		mail_due: [ 'mail_due' ],
	},
	row: AuditEntry,
	order: 'id DESC',
	// An entry stays until it is mailed, so that shortening the retention cannot hide itself.
	retention: {
		column: 'created_at',
		days: auditDays,
		where: { mail_due: 0 },
	},
} );

export const pruneAudit = job( {
	hook: 'omobile_prune_audit',
	summary: 'Deletes old audit entries.',
	every: 'daily',
	handler: 'Tables\\AuditTable::prune',
} );

export const mailChanges = job( {
	hook: 'omobile_mail_changes',
	summary:
		'Mails the administrator about changed guards, and about what an expiring key leaves behind. Each such change also starts it.',
	every: 'hourly',
	handler: 'Audit\\ChangeMail::send',
} );

export const listAudit = route( {
	summary: 'List audit entries, newest first.',
	method: 'GET',
	path: '/admin/audit',
	access: 'reader',
	input: z.object( {
		...paging(),
		search: text( 100 ).optional(),
		action: text( 50 ).optional(),
		object_type: text( 30 ).optional(),
		object_id: text( 191 ).optional(),
		actor_type: actorType.optional(),
		actor_id: id().optional(),
		since: moment().optional(),
		until: moment().optional(),
	} ),
	output: z.array( AuditEntry ),
	paged: true,
	handler: 'Audit\\AuditRoutes::index',
} );

export const auditFeature = feature( {
	summary: 'Who changed what.',
	needs: [ 'access', 'privacy' ],
	tables: { auditTable },
	settings: { auditDays },
	routes: { listAudit },
	jobs: { pruneAudit, mailChanges },
	personalData: {
		changes: {
			title: 'Changes made in OMobile',
			source: 'Audit\\AuditPrivacy',
		},
	},
	listens: {
		audit_change: onAction( 'omobile_changed', 'Audit\\AuditLog::record' ),
		audit_settings: onAction(
			'omobile_settings_saved',
			'Audit\\AuditLog::settings_saved'
		),
		anonymise_audit: onFilter(
			'omobile_anonymise_person',
			'Audit\\AuditPrivacy::anonymise'
		),
	},
} );
