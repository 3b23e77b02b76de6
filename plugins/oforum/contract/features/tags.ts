import { column, feature, onFilter, setting, table, text, z } from '#contract';
import { route } from '../access';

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

export const tagsFeature = feature( {
	summary: 'Tags on threads.',
	tables: { threadTagsTable },
	settings: { maxTags },
	routes: { listTags },
	pages: { tag: { queryVars: [ 'of_tag' ], handler: 'Tags\\TagScreen::make' } },
	listens: {
		tell_scripts_of_tags: onFilter( 'of_script_data', 'Tags\\TagsOnPages::add_script_data' ),
	},
} );
