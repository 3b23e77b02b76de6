import {
	column,
	feature,
	id,
	onAction,
	paging,
	setting,
	table,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Member } from '../core/members';

export const revisionsTable = table( {
	name: 'of_revisions',
	summary:
		'What a post said before each edit, with who made that edit and when.',
	columns: {
		id: column.id(),
		post_id: column.bigint(),
		editor_id: column.bigint(),
		title: column.text(),
		content: column.longtext(),
		created_at: column.datetime(),
	},
	keys: { post_id: [ 'post_id', 'id' ], editor_id: [ 'editor_id' ] },
	deleteOn: { post_id: 'of_posts_deleted' },
} );

export const Difference = z.array(
	z.object( {
		change: z.enum( [ 'kept', 'removed', 'added' ] ),
		text: z.string(),
	} )
);

export const Edit = z.object( {
	id: id(),
	editor: Member,
	created_at: timestamp(),
	/** The post's HTML before this edit. */
	content_before: z.string(),
	title_difference: Difference,
	/** Word by word, of the post as plain text. */
	difference: Difference,
} );

export const listEdits = route( {
	summary:
		'List the edits of a thread or a reply, newest first, as its author or a moderator.',
	method: 'GET',
	path: '/posts/{id}/edits',
	access: 'member',
	input: z.object( { id: id(), page: paging().page } ),
	output: z.array( Edit ),
	paged: true,
	limits: { rate: { requests: 30, seconds: 60, per: 'caller' } },
	handler: 'History\\HistoryRoutes::index',
} );

export const editsKept = setting( {
	name: 'of_edits_kept',
	group: 'Writing',
	label: 'Earlier versions kept of each post',
	help: 'For its author and moderators. The first is always among them. With 0, no more are stored.',
	schema: z.int().min( 0 ).max( 200 ),
	default: 30,
} );

export const historyFeature = feature( {
	summary: 'Earlier versions of edited posts.',
	needs: [
		'access',
		'content',
		'indexing',
		'lookup',
		'members',
		'posting',
		'storage',
	],
	tables: { revisionsTable },
	settings: { editsKept },
	routes: { listEdits },
	listens: {
		keep_earlier_version: onAction(
			'of_post_edited',
			'History\\RevisionStore::add',
			{ priority: 5 }
		),
	},
	personalData: {
		edits: {
			title: 'Earlier versions of forum posts',
			source: 'History\\PersonalRevisionStore',
		},
	},
	privacyPolicy: 'We store earlier versions of your posts.',
} );
