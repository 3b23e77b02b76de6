import { postType } from '#contract';

export const replyType = postType( {
	name: 'of_reply',
	singular: 'Reply',
	plural: 'Replies',
	args: {
		public: false,
		rewrite: false,
		query_var: false,
		delete_with_user: false,
		supports: [ 'title', 'editor', 'author' ],
	},
	meta: {
		of_reply_thread_id: 'Its thread.',
		of_reply_parent_id: 'The reply it quotes, or 0.',
		of_reply_edited_at: 'When it was last edited.',
		of_reply_is_solution: '1 when it is the accepted answer.',
		of_shadow_banned: '1 when only its author and moderators see it.',
	},
} );
