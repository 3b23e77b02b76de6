import {
	feature,
	id,
	map,
	moment,
	paging,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';

export const Post = z.object( {
	id: id(),
	slug: z.string(),
	url: z.string(),
	title: z.string().describe( 'Plain text.' ),
	excerpt: z.string().describe( 'Plain text.' ),
	content: z.string().describe( 'HTML.' ),
	author: z.object( { id: z.int(), name: z.string() } ),
	categories: z.array(
		z.object( { id: id(), slug: z.string(), name: z.string() } )
	),
	image: z
		.object( {
			alt: z.string(),
			sizes: map(
				z.object( { url: z.string(), width: z.int(), height: z.int() } )
			),
		} )
		.nullable(),
	published_at: timestamp(),
	modified_at: timestamp(),
} );

export const listPosts = route( {
	summary: 'List published posts, newest first.',
	method: 'GET',
	path: '/content/posts',
	access: 'install',
	input: z.object( {
		...paging( 10 ),
		search: text( 200 ).default( '' ),
		category: text( 200 )
			.default( '' )
			.describe( 'A slug or an id. Its sub-categories count too.' ),
		changed_since: moment().optional(),
	} ),
	output: z.array( Post ),
	paged: true,
	handler: 'Content\\PostRoutes::index',
} );

export const getPost = route( {
	summary: 'Get a published post.',
	method: 'GET',
	path: '/content/posts/{id}',
	access: 'install',
	input: z.object( { id: id() } ),
	output: Post,
	handler: 'Content\\PostRoutes::show',
} );

export const contentFeature = feature( {
	summary: 'The site’s posts, for the app.',
	routes: { listPosts, getPost },
} );
