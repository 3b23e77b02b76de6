import {
	column,
	feature,
	id,
	onAction,
	onFilter,
	paging,
	patterned,
	setting,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import {
	managedThreadFilters,
	Thread,
	threadFilters,
	ThreadType,
} from '../core/threads';

export const searchTable = table( {
	name: 'of_search',
	summary:
		'Derived: the words of each post, folded and encoded for the full-text index.',
	columns: {
		post_id: column.bigint(),
		thread_id: column.bigint(),
		title: column.text(),
		body: column.longtext(),
	},
	primary: [ 'post_id' ],
	fulltext: { title: [ 'title' ], words: [ 'title', 'body' ] },
	deleteOn: { post_id: 'of_posts_deleted' },
} );

/** `title` and `excerpt` are escaped HTML, with `<mark>` around what matched. */
export const SearchResult = z.object( {
	id: id(),
	type: z.enum( [ 'thread', 'reply' ] ),
	title: z.string(),
	excerpt: z.string(),
	url: z.string(),
	date: timestamp(),
	author: z.string(),
	thread_id: id(),
	thread_type: ThreadType,
	room: z.string(),
	/** With `group=thread`: how many more posts of this thread match. */
	other_matches: z.int().optional(),
} );

const day = () =>
	patterned(
		10,
		/^(\d{4}-\d\d-\d\d)?$/,
		'Use a date such as 2025-12-31.'
	).optional();

export const search = route( {
	summary:
		'Find posts that hold all the words, best first. Dates are days in the site’s time zone, and both are included. `group=thread` gives only the best post of each thread, and `total` then counts threads.',
	method: 'GET',
	path: '/search',
	access: 'reader',
	input: z.object( {
		q: text( 200 ),
		...threadFilters,
		thread_id: z.int().min( 0 ).optional(),
		date_from: day(),
		date_to: day(),
		group: z.enum( [ 'post', 'thread' ] ).default( 'post' ),
		...paging(),
	} ),
	output: z.object( {
		results: z.array( SearchResult ),
		total: z.int(),
		max_pages: z.int(),
	} ),
	limits: { rate: { requests: 240, seconds: 60, per: 'caller' } },
	handler: 'Search\\Search::run',
} );

export const similar = setting( {
	name: 'of_similar_threads',
	group: 'Writing',
	label: 'Suggest similar threads',
	help: 'Shown while a member types a new thread’s title.',
	schema: z.boolean(),
	default: true,
} );

export const similarThreads = route( {
	summary: 'List up to five threads whose title is like this one.',
	method: 'GET',
	path: '/similar-threads',
	access: 'reader',
	input: z.object( { title: text( 200 ) } ),
	output: z.array( Thread ),
	limits: { rate: { requests: 120, seconds: 60, per: 'caller' } },
	handler: 'Search\\SimilarRoutes::index',
} );

const onManagedThreads = {
	search: text( 200 ).optional(),
};

declare module '../core/threads' {
	interface ManagedThreadAdditions extends Readonly<
		typeof onManagedThreads
	> {}
}

export const searchFeature = feature( {
	summary: 'Finds posts by their words, and threads by a similar title.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'lookup',
		'members',
		'pages',
		'permalinks',
		'rooms',
		'storage',
		'tags',
		'threads',
	],
	tables: { searchTable },
	settings: { similar },
	pages: {
		search: {
			queryVars: [ 'of_search' ],
			handler: 'Search\\SearchScreen::make',
		},
	},
	routes: { search, similarThreads },
	addsFields: [ managedThreadFilters.add( onManagedThreads ) ],
	listens: {
		index_words: onAction(
			'of_posts_indexed',
			'Search\\SearchIndex::write'
		),
		delete_orphaned_words: onAction(
			'of_rebuilding',
			'Search\\SearchIndex::delete_orphans'
		),
		move_words_of_replies: onAction(
			'of_moving_replies',
			'Search\\SearchIndex::move'
		),
		narrow_threads_to_words: onFilter(
			'of_thread_conditions',
			'Search\\SearchStore::narrow_to_words'
		),
		tell_scripts_of_similar_threads: onFilter(
			'of_script_data',
			'Search\\SearchOnPages::add_script_data'
		),
	},
} );
