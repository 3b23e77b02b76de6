import {
	column,
	feature,
	onAction,
	onFilter,
	setting,
	table,
	text,
	z,
} from '#contract';
import { route } from '../access';
import {
	threadFields,
	threadListFilters,
	writtenThreadFields,
} from '../core/threads';
import { META_HOOKS } from '../core/storage';

export const threadTagsTable = table( {
	name: 'of_thread_tags',
	summary: 'Derived: the threads that have each tag.',
	columns: {
		slug: column.varchar( 180 ).exact(),
		thread_id: column.bigint(),
		name: column.varchar( 190 ),
	},
	primary: [ 'slug', 'thread_id' ],
	keys: { thread_id: [ 'thread_id' ] },
	deleteOn: { thread_id: 'of_posts_deleted' },
} );

export const Tag = z.object( {
	name: z.string(),
	slug: z.string(),
	url: z.string(),
} );

export const listTags = route( {
	summary:
		'List the most used tags of the threads that you may see, or those that start with `q`.',
	method: 'GET',
	path: '/tags',
	access: 'reader',
	input: z.object( {
		q: text( 100 ).default( '' ),
		limit: z.int().min( 1 ).max( 100 ).default( 20 ),
	} ),
	output: z.array( Tag.extend( { thread_count: z.int() } ) ),
	handler: 'Tags\\TagRoutes::index',
} );

export const maxTags = setting( {
	name: 'of_max_tags',
	group: 'Writing',
	label: 'Tags for each thread',
	help: 'With 0, members cannot add tags.',
	schema: z.int().min( 0 ).max( 20 ),
	default: 5,
} );

const onThread = {
	tags: z.array( Tag ),
};

const onWrittenThread = {
	tags: z.array( text( 1000 ) ).max( 100 ).optional(),
};

const onThreadList = {
	tag: text( 200 ).optional(),
};

declare module '../core/threads' {
	interface ThreadAdditions extends Readonly< typeof onThread > {}
	interface WrittenThreadAdditions extends Readonly<
		typeof onWrittenThread
	> {}
	interface ThreadListAdditions extends Readonly< typeof onThreadList > {}
}

export const tagsFeature = feature( {
	summary: 'Tags on threads.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'lookup',
		'page-cache',
		'pages',
		'permalinks',
		'posting',
		'reshaping',
		'storage',
		'threads',
	],
	tables: { threadTagsTable },
	settings: { maxTags },
	routes: { listTags },
	pages: {
		tag: { queryVars: [ 'of_tag' ], handler: 'Tags\\TagScreen::make' },
	},
	addsFields: [
		threadListFilters.add( onThreadList ),
		writtenThreadFields.add( onWrittenThread ),
		threadFields.add( onThread ),
	],
	listens: {
		delete_tags_of_merged_thread: onAction(
			'of_threads_dissolved',
			'Tables\\ThreadTagsTable::delete_by_thread_id'
		),
		attach_tags: onAction(
			'of_preparing_thread',
			'Tags\\ThreadTags::attach'
		),
		add_tags_to_threads: onFilter(
			'of_thread_rows',
			'Tags\\TagViews::add_to_threads'
		),
		narrow_threads_to_tag: onFilter(
			'of_thread_conditions',
			'Tags\\TagStore::narrow_to_tag'
		),
		index_tags: onAction( 'of_posts_indexed', 'Tags\\ThreadTags::index' ),
		index_changed_tags: onAction(
			META_HOOKS,
			'Indexing\\ChangeTracker::on_meta_changed',
			{ when: 'Tags\\TagList::is_tag_meta' }
		),
		delete_orphaned_tags: onAction(
			'of_rebuilding',
			'Tags\\ThreadTags::delete_orphans'
		),
		join_tags: onAction( 'of_merging_threads', 'Tags\\ThreadTags::join' ),
		purge_tag_pages: onFilter(
			'of_urls_showing_thread',
			'Tags\\TagPages::add_urls'
		),
		purge_former_tag_pages: onAction(
			[ 'update_post_meta', 'delete_post_meta' ],
			'PageCache\\PostChanges::on_leaving_lists',
			{ when: 'Tags\\TagList::is_tag_meta' }
		),
		tell_scripts_of_tags: onFilter(
			'of_script_data',
			'Tags\\TagsOnPages::add_script_data'
		),
	},
} );
