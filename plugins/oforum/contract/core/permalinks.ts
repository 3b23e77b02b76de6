import { feature, onAction, onFilter, step, stored } from '#contract';

export const forumPageId = stored( {
	in: 'option',
	name: 'oforum_page_id',
	summary: 'The page whose address the forum lives under.',
} );

export const createForumPage = step( {
	on: 'install',
	summary: 'Creates the forum page, unless it exists.',
	handler: 'Permalinks\\ForumPage::ensure',
} );

export const deleteForumPage = step( {
	on: 'uninstall',
	summary: 'Deletes the forum page.',
	handler: 'Permalinks\\ForumPage::delete',
} );

export const permalinksFeature = feature( {
	summary: 'The forum’s page in WordPress, and the addresses below it.',
	needs: [ 'content', 'languages', 'storage' ],
	stored: { forumPageId },
	lifecycle: { createForumPage, deleteForumPage },
	listens: {
		add_rewrite_rules: onFilter(
			'rewrite_rules_array',
			'Permalinks\\RewriteRules::add'
		),
		renew_rewrite_rules: onAction(
			'clean_post_cache',
			'Permalinks\\RewriteRules::renew_if_stale',
			{ when: 'Permalinks\\RewriteRules::is_page' }
		),
		label_forum_page: onFilter(
			'display_post_states',
			'Permalinks\\ForumPage::add_label'
		),
		remember_deleted_page: onAction(
			'before_delete_post',
			'Permalinks\\ForumPage::remember_deleted',
			{ when: 'Permalinks\\ForumPage::has_id' }
		),
	},
} );
