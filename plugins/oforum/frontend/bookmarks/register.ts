import { __ } from '@wordpress/i18n';
import { call, type Reply, type Thread } from '../api';
import { postActions, screens } from '../lists';
import { toast } from '../overlay/toast';
import { show } from '../page/refresh';

async function toggleBookmark( {
	id,
	bookmarked,
}: Thread | Reply ): Promise< void > {
	await call( bookmarked ? 'removeBookmark' : 'addBookmark', {
		post_id: id,
	} );
	await show();
	document
		.querySelector< HTMLElement >( `[data-of-post="${ id }"]` )
		?.focus( { preventScroll: true } );
	toast(
		bookmarked
			? __( 'Bookmark removed.', 'oforum' )
			: __( 'Saved under Bookmarks on your profile.', 'oforum' )
	);
}

postActions.add( 'bookmarks', ( post ) => [
	{
		id: 'bookmark',
		order: 20,
		label: post.bookmarked
			? __( 'Remove bookmark', 'oforum' )
			: __( 'Bookmark', 'oforum' ),
		run: () => toggleBookmark( post ),
	},
] );

screens.add( 'bookmarks', () => [
	{
		id: 'bookmarks',
		load: async () => ( await import( './bookmark-list' ) ).BookmarkList,
	},
] );
