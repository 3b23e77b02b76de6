import {
	column,
	feature,
	id,
	onAction,
	onFilter,
	paging,
	table,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Member } from '../core/members';
import { postFields } from '../core/posting';

export const bookmarksTable = table( {
	name: 'of_bookmarks',
	summary: 'The threads and replies that each member has saved.',
	columns: {
		id: column.id(),
		user_id: column.bigint(),
		post_id: column.bigint(),
		created_at: column.datetime(),
	},
	unique: { user_post: [ 'user_id', 'post_id' ] },
	keys: { post_id: [ 'post_id' ] },
	deleteOn: { post_id: 'of_posts_deleted' },
	personal: {
		knownBy: { user_id: 'user' },
		exported: {
			group: 'bookmarks',
			title: 'Forum bookmarks',
			labels: { post_id: 'Post', created_at: 'Date (UTC)' },
		},
		onErase: 'delete',
	},
} );

const byPost = z.object( { post_id: id() } );

export const Bookmark = byPost.extend( {
	/** Its thread's. */
	title: z.string(),
	excerpt: z.string(),
	url: z.string(),
	author: Member,
	created_at: timestamp(),
} );

export const listBookmarks = route( {
	summary: 'List your bookmarks that you may still see, newest first.',
	method: 'GET',
	path: '/bookmarks',
	access: 'member',
	input: z.object( paging() ),
	output: z.array( Bookmark ),
	paged: true,
	handler: 'Bookmarks\\Bookmarks::page',
} );

export const addBookmark = route( {
	summary: 'Bookmark a thread or a reply.',
	method: 'PUT',
	path: '/bookmarks/{post_id}',
	access: 'member',
	input: byPost,
	handler: 'Bookmarks\\Bookmarks::add',
} );

export const removeBookmark = route( {
	summary: 'Remove a bookmark.',
	method: 'DELETE',
	path: '/bookmarks/{post_id}',
	access: 'member',
	input: byPost,
	handler: 'Bookmarks\\Bookmarks::remove',
} );

const onPost = {
	bookmarked: z.boolean(),
};

declare module '../core/posting' {
	interface PostAdditions extends Readonly< typeof onPost > {}
}

export const bookmarksFeature = feature( {
	summary: 'Members keep a private list of posts.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'lookup',
		'members',
		'pages',
		'permalinks',
		'posting',
		'storage',
	],
	tables: { bookmarksTable },
	routes: { listBookmarks, addBookmark, removeBookmark },
	profileTabs: { bookmarks: { label: 'Bookmarks', for: 'owner', order: 30 } },
	listens: {
		mark_bookmarked_posts: onFilter(
			'of_post_views',
			'Bookmarks\\BookmarkViews::add_to_posts'
		),
		bookmark_imported_favourite: onAction(
			'of_favourite_imported',
			'Bookmarks\\Bookmarks::keep'
		),
		print_bookmark_mark: onAction(
			'of_post_byline',
			'Bookmarks\\BookmarkMark::print',
			{ priority: 5 }
		),
	},
	addsFields: [ postFields.add( onPost ) ],
	privacyPolicy: 'We store your bookmarks.',
} );
