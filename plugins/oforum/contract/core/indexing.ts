import { action, feature, onAction, task } from '#contract';
import { META_HOOKS } from './storage';

export const indexingFeature = feature( {
	summary:
		'Keeps the derived tables and counts equal to the posts, whoever changes those.',
	needs: [ 'levels', 'lookup', 'storage' ],
	listens: {
		index_saved_post: onAction(
			[ 'save_post_of_thread', 'save_post_of_reply' ],
			'Indexing\\ChangeTracker::on_saved',
			{ priority: 0 }
		),
		index_changed_meta: onAction(
			META_HOOKS,
			'Indexing\\ChangeTracker::on_meta_changed',
			{ when: 'Indexing\\ChangeTracker::is_indexed_meta' }
		),
		recount_posts_of_author: onAction(
			'of_post_state_changed',
			'Levels\\Trust::on_post_state_changed'
		),
		unindex_deleted_post: onAction(
			'before_delete_post',
			'Indexing\\Cascade::delete_post',
			{ when: 'Indexing\\Cascade::is_forum_post' }
		),
		forget_deleted_member: onAction(
			'delete_user',
			'Indexing\\Forgetting::forget_member'
		),
		forget_deleted_network_member: onAction(
			'wpmu_delete_user',
			'Indexing\\Forgetting::forget_network_member'
		),
		forget_removed_member: onAction(
			'remove_user_from_blog',
			'Indexing\\Forgetting::on_leaving_site'
		),
	},
	fires: {
		of_thread_created: action(
			'Fires once, when a thread first becomes visible to others.',
			{ thread_id: '', room_id: '', author_id: '' }
		),
		of_reply_created: action(
			'Fires once, when a reply first becomes visible to others.',
			{ reply_id: '', thread_id: '', author_id: '' }
		),
	},
	commands: { rebuild: 'Indexing\\RebuildCommand' },
	queues: {
		rebuild: task( {
			label: 'Rebuild of the forum’s index',
			handler: 'Indexing\\Rebuild::step',
		} ),
		index: task( {
			label: 'Forum posts to index',
			handler: 'Indexing\\Recovery::finish_post',
		} ),
	},
} );
