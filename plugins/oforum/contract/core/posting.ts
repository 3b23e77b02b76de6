/** What threads and replies have in common. */
import {
	column,
	feature,
	fieldSlot,
	filter,
	id,
	job,
	setting,
	table,
	text,
	timestamp,
	z,
	type Limits,
} from '#contract';
import { Member } from './members';

export const WRITE_LIMITS = {
	bodyBytes: 1024 * 1024,
	rate: { requests: 120, seconds: 60, per: 'caller' },
} satisfies Partial< Limits >;

export const PostAction = z.enum( [
	'reply',
	'react',
	'edit',
	'delete',
	'accept',
	'report',
	'moderate',
] );

export interface PostAdditions {}

/** Filled through the filter `of_post_views`. */
export const postFields = fieldSlot< PostAdditions >( 'post' );

export const Post = z.object( {
	id: id(),
	content: z.string(),
	editable_content: z
		.string()
		.nullable()
		.describe(
			'The stored HTML, when a plugin has changed `content` for display and the caller may edit the post. Edit this instead.'
		),
	/** The source of a post written in Markdown, for those who may edit it. A list carries 2 MB of long ones at most. */
	markdown: z.string().nullable(),
	status: z.enum( [ 'publish', 'pending', 'trash' ] ),
	/** True only in a moderator's eyes. */
	shadow_banned: z.boolean(),
	url: z.string(),
	author: Member,
	created_at: timestamp(),
	edited_at: timestamp().nullable(),
	...postFields.here,
	/** What the caller may do with it. */
	can: z.array( PostAction ),
} );

export const writtenFields = {
	content: z.string(),
	markdown: z.string().optional(),
};

/** Any text that the client picks. Sending it again with the same post returns that post. */
export const requestId = () => text( 64 ).optional();

export const receiptsTable = table( {
	name: 'of_receipts',
	summary: 'The post that each `request_id` made, kept for a day.',
	columns: {
		request_hash: column.char( 64 ),
		post_id: column.bigint().default( 0 ),
		created_at: column.datetime(),
	},
	primary: [ 'request_hash' ],
	keys: { created_at: [ 'created_at' ] },
	retention: { column: 'created_at', days: 1 },
} );

export const pruneReceipts = job( {
	hook: 'of_prune_receipts',
	summary: 'Deletes receipts that are over a day old.',
	every: 'daily',
	handler: 'Tables\\ReceiptsTable::prune',
} );

export const richText = setting( {
	name: 'of_rich_text_enabled',
	group: 'Writing',
	label: 'Formatting toolbar',
	help: 'Shows buttons for bold, lists, links and code in the composer.',
	schema: z.boolean(),
	default: true,
} );

export const markdown = setting( {
	name: 'of_markdown_enabled',
	group: 'Writing',
	label: 'Markdown mode',
	help: 'Lets each member switch the composer to Markdown, with a preview.',
	schema: z.boolean(),
	default: false,
} );

export const postingFeature = feature( {
	summary:
		'What threads and replies have in common: how they are checked and stored.',
	needs: [
		'access',
		'content',
		'indexing',
		'members',
		'permalinks',
		'storage',
	],
	tables: { receiptsTable },
	settings: { richText, markdown },
	jobs: { pruneReceipts },
	fires: {
		of_post_content_to_save: filter(
			'Filters the HTML that someone submits for a thread or a reply, new or edited. The allow-list and the spam checks run after it.',
			{
				html: '',
				post: 'An array of `post_id` (0 for a new post), `post_type` and `user_id` (who saves it).',
			}
		),
		of_post_content_to_show: filter(
			'Filters a thread’s or a reply’s HTML for the forum’s pages and the `content` of REST replies. The result is shown as it is, and is neither stored nor edited.',
			{
				html: '',
				post: 'An array of `post_id`, `post_type` and `user_id` (the reader, 0 for a guest).',
			}
		),
	},
} );
