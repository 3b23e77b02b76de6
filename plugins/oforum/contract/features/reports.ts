import {
	action,
	column,
	feature,
	id,
	onAction,
	onFilter,
	paging,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Member } from '../core/members';
import { bulkIds, BulkResult, ReviewedPost, waitingFields } from './moderation';

export const reportsTable = table( {
	name: 'of_reports',
	summary: 'Posts that members reported.',
	columns: {
		id: column.id(),
		reporter_id: column.bigint(),
		post_id: column.bigint(),
		post_type: column.varchar( 20 ),
		reason: column.varchar( 50 ),
		detail: column.text().nullable(),
		status: column.varchar( 20 ).default( 'pending' ),
		reviewed_by: column.bigint().default( 0 ),
		reviewed_at: column.datetime().nullable(),
		created_at: column.datetime(),
		/** Null once it is reviewed, which frees the unique key. */
		is_open: column.bool().nullable().default( 1 ),
	},
	unique: { open_report: [ 'reporter_id', 'post_id', 'is_open' ] },
	keys: { status: [ 'status' ], post_id: [ 'post_id' ] },
	deleteOn: { post_id: 'of_posts_deleted' },
	personal: {
		knownBy: { reporter_id: 'user' },
		exported: {
			group: 'reports',
			title: 'Forum reports',
			labels: {
				post_id: 'Post',
				reason: 'Reason',
				detail: 'Details',
				created_at: 'Date (UTC)',
			},
		},
		onErase: 'delete',
	},
} );

export const ReportReason = z.enum( [
	'spam',
	'offensive',
	'misinformation',
	'off-topic',
	'other',
] );

export const ReportStatus = z.enum( [ 'pending', 'dismissed', 'actioned' ] );

export const Report = z.object( {
	id: id(),
	reporter: Member,
	post: ReviewedPost,
	reason: ReportReason,
	detail: z.string(),
	status: ReportStatus,
	reviewed_by: Member.nullable(),
	reviewed_at: timestamp().nullable(),
	created_at: timestamp(),
} );

export const fileReport = route( {
	summary:
		'Report a thread or a reply. A member has one open report for each post.',
	method: 'POST',
	path: '/reports',
	access: 'member',
	input: z.object( {
		post_id: id(),
		reason: ReportReason,
		detail: text( 2000 ).default( '' ),
	} ),
	output: z.object( { id: id() } ),
	status: 201,
	limits: { rate: { requests: 30, seconds: 3600, per: 'caller' } },
	handler: 'Reports\\Reports::file',
} );

export const listReports = route( {
	summary: 'List reports: open ones oldest first, others newest first.',
	method: 'GET',
	path: '/moderation/reports',
	access: 'staff',
	input: z.object( {
		status: ReportStatus.default( 'pending' ),
		...paging(),
	} ),
	output: z.array( Report ),
	paged: true,
	handler: 'Reports\\ReportRoutes::index',
} );

export const reviewReports = route( {
	summary:
		'Review reports. All but `dismiss` close the post’s other reports too. `message` goes to a warned author.',
	method: 'POST',
	path: '/moderation/reports',
	access: 'staff',
	input: z.object( {
		action: z.enum( [ 'approve', 'warn', 'delete', 'dismiss' ] ),
		ids: bulkIds(),
		message: text( 2000 ).default( '' ),
	} ),
	output: BulkResult,
	handler: 'Reports\\Reports::review',
} );

const onWaiting = {
	reports: z.int(),
};

declare module './moderation' {
	interface WaitingAdditions extends Readonly< typeof onWaiting > {}
}

export const reportsFeature = feature( {
	summary: 'Members report posts to moderators.',
	needs: [
		'access',
		'content',
		'indexing',
		'lookup',
		'members',
		'moderation',
		'reshaping',
		'standing',
		'storage',
	],
	tables: { reportsTable },
	routes: { fileReport, listReports, reviewReports },
	listens: {
		count_waiting_reports: onFilter(
			'of_waiting_counts',
			'Reports\\ReportStore::add_to_waiting'
		),
		close_reports_on_spammer: onAction(
			'of_removing_spammer',
			'Reports\\ReportStore::close_on_author'
		),
		note_type_of_reported_post: onAction(
			'of_post_converted',
			'Reports\\ReportStore::set_post_type'
		),
		count_reports_as_participation: onFilter(
			'of_participation_tables',
			'Reports\\ReportStore::count_as_participation'
		),
		close_reports_on_deleted_post: onAction(
			'of_moderated',
			'Reports\\Reports::close_on_deleted_post'
		),
	},
	fires: {
		of_report_filed: action( 'Fires after a report was filed.', {
			report_id: '',
			reporter_id: '',
			post_id: '',
		} ),
	},
	addsFields: [ waitingFields.add( onWaiting ) ],
	privacyPolicy: 'We store the reports that you make to moderators.',
} );
