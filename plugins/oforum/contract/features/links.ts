import {
	column,
	feature,
	job,
	onAction,
	onFilter,
	setting,
	table,
	task,
	z,
} from '#contract';
import { postFields } from '../core/posting';

export const postLinksTable = table( {
	name: 'of_post_links',
	summary:
		'The addresses in each post that get a preview. One that leads to a thread has its `thread_id`.',
	columns: {
		post_id: column.bigint(),
		url_hash: column.char( 64 ),
		thread_id: column.bigint().default( 0 ),
	},
	primary: [ 'post_id', 'url_hash' ],
	keys: { url_hash: [ 'url_hash' ], thread_id: [ 'thread_id' ] },
	deleteOn: { post_id: 'of_posts_deleted' },
} );

export const linkPreviewsTable = table( {
	name: 'of_link_previews',
	summary:
		'What other sites say of the pages that posts link to. `image` is a small JPEG in base64.',
	columns: {
		id: column.id(),
		url_hash: column.char( 64 ),
		url: column.text(),
		tries_left: column.int().default( 0 ),
		title: column.text(),
		description: column.text(),
		player_url: column.text(),
		player_height: column.int().default( 0 ),
		image_key: column.varchar( 32 ).default( '' ),
		image: column.longtext(),
		wanted_at: column.datetime(),
	},
	unique: { url_hash: [ 'url_hash' ] },
	keys: { image_key: [ 'image_key' ], tries_left: [ 'tries_left' ] },
} );

export const LinkPreview = z.object( {
	url: z.string().describe( 'The address as the post has it.' ),
	type: z.enum( [ 'thread', 'card', 'player' ] ),
	title: z.string(),
	description: z.string(),
	source: z
		.string()
		.describe( 'A thread’s room, or the host of any other link.' ),
	image: z
		.string()
		.nullable()
		.describe( 'A small picture, served by this site.' ),
	player: z
		.object( { url: z.string(), height: z.int().nullable() } )
		.nullable()
		.describe(
			'A third party’s page, for a frame that opens when the reader asks. Without a `height` in pixels it is 16:9.'
		),
} );

const onPost = { link_previews: z.array( LinkPreview ) };

declare module '../core/posting' {
	interface PostAdditions extends Readonly< typeof onPost > {}
}

export const linkPreviews = setting( {
	name: 'of_link_previews_enabled',
	group: 'Writing',
	label: 'Previews of links to other sites',
	help: 'An address alone on a line becomes a card or a player. Your server fetches it; a reader’s browser contacts the other site only when they click.',
	schema: z.boolean(),
	default: true,
} );

export const tendLinkPreviews = job( {
	hook: 'of_tend_link_previews',
	summary:
		'Tries again the links whose site did not answer, and deletes the previews that no post has.',
	every: 'hourly',
	handler: 'Links\\Previews::tend',
} );

export const linksFeature = feature( {
	summary: 'Shows a link as a card, a player or a thread’s title.',
	needs: [
		'access',
		'content',
		'indexing',
		'levels',
		'lookup',
		'page-cache',
		'pages',
		'permalinks',
		'posting',
		'storage',
	],
	tables: { postLinksTable, linkPreviewsTable },
	settings: { linkPreviews },
	jobs: { tendLinkPreviews },
	queues: {
		link_preview: task( {
			label: 'Links to preview',
			handler: 'Links\\Previews::fetch',
		} ),
	},
	listens: {
		note_links_of_post: onAction(
			'of_submitted',
			'Links\\PostLinks::note'
		),
		add_link_previews: onFilter(
			'of_post_views',
			'Links\\LinkViews::add_to_posts'
		),
		show_link_previews: onFilter(
			'of_post_body',
			'Links\\Cards::put_into',
			{ when: 'Links\\Cards::has_any' }
		),
		purge_links_to_renamed_thread: onAction(
			'post_updated',
			'Links\\StaleLinks::of_thread',
			{ when: 'Links\\StaleLinks::is_new_title' }
		),
		serve_link_image: onAction(
			'parse_request',
			'Links\\ThumbnailServer::serve',
			{ priority: 0, when: 'Links\\ThumbnailServer::is_asked_for' }
		),
	},
	addsFields: [ postFields.add( onPost ) ],
	privacyPolicy:
		'A post may offer a player of another site, such as a video. Your browser contacts that site only when you start the player.',
} );
