import { action, feature, onAction, step, task, type Handler } from '#contract';
import { META_HOOKS } from './storage';

/** Without a cache to purge, no change needs a look. */
export const onChange = ( hooks: string | string[], handler: Handler ) =>
	onAction( hooks, handler, { when: 'PageCache\\StalePages::is_watched' } );

const purgeAllOn = ( hooks: string | string[], when: Handler ) =>
	onAction( hooks, 'PageCache\\StalePages::add_all', { when } );

export const purgeAfterUpdate = step( {
	on: 'install',
	summary:
		'Purges cached pages, which name the scripts of the version before.',
	handler: 'PageCache\\StalePages::add_all',
} );

export const pageCacheFeature = feature( {
	summary:
		'Tells page caches which pages a change has outdated, and which to keep out.',
	needs: [
		'access',
		'indexing',
		'languages',
		'levels',
		'lookup',
		'members',
		'pages',
		'permalinks',
		'replies',
		'storage',
	],
	lifecycle: { purgeAfterUpdate },
	listens: {
		purge_changed_posts: onChange(
			'of_posts_indexed',
			'PageCache\\PostChanges::on_indexed'
		),
		purge_shown_or_hidden_post: onChange(
			'of_post_state_changed',
			'PageCache\\PostChanges::on_state_changed'
		),
		// Before its lookup row goes.
		purge_deleted_post: onAction(
			'before_delete_post',
			'PageCache\\PostChanges::on_deleting',
			{
				priority: 9,
				when: 'PageCache\\PostChanges::is_thread_or_reply',
			}
		),
		purge_moved_post: purgeAllOn(
			'updated_post_meta',
			'PageCache\\PostChanges::is_move'
		),
		purge_renamed_thread: purgeAllOn(
			'post_updated',
			'PageCache\\PostChanges::is_new_address'
		),
		purge_changed_room_or_page: purgeAllOn(
			[ 'save_post_of_room', 'save_post_page', 'before_delete_post' ],
			'PageCache\\SiteChanges::is_room_or_forum_page'
		),
		purge_changed_room_meta: purgeAllOn(
			META_HOOKS,
			'Access\\RoomStore::is_room_meta'
		),
		purge_changed_setting: purgeAllOn(
			[ 'added_option', 'updated_option', 'deleted_option' ],
			'PageCache\\SiteChanges::is_setting'
		),
		// Any plugin may bring a rule on who sees the forum, or give it other addresses.
		purge_after_plugin_switch: onChange(
			[ 'activated_plugin', 'deactivated_plugin' ],
			'PageCache\\StalePages::purge_all_now'
		),
		purge_changed_member: onChange(
			'profile_update',
			'PageCache\\MemberChanges::on_updated'
		),
		purge_forgotten_member: onChange(
			'of_forgetting_member',
			'PageCache\\MemberChanges::on_byline_changed'
		),
		purge_promoted_member: onChange(
			'of_moderated',
			'PageCache\\MemberChanges::on_moderated'
		),
		keep_unnamed_page_uncached: onChange(
			'of_showing_screen',
			'PageCache\\UnnamedPages::keep_out'
		),
	},
	fires: {
		of_purge_urls: action(
			'Fires at the end of a request that changed what guests see, for a page cache or a CDN to purge. Fire it yourself when your own rule on who sees what has changed.',
			{
				urls: 'At most 100 whole addresses. An empty list means every page of the site.',
			}
		),
	},
	queues: {
		cache_purge: task( {
			label: 'Cached pages of busy threads to purge',
			handler: 'PageCache\\StalePages::add_due_post',
		} ),
	},
} );
