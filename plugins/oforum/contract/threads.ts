import { postType } from '#contract';

export const threadType = postType( {
	name: 'of_thread',
	singular: 'Thread',
	plural: 'Threads',
	args: {
		public: true,
		show_ui: false,
		exclude_from_search: true,
		rewrite: false,
		delete_with_user: false,
		supports: [ 'title', 'editor', 'author' ],
	},
	meta: {
		of_thread_room_id: 'Its room.',
		of_thread_type:
			'`discussion`, `question`, `announcement` or `showcase`.',
		of_thread_sticky: '1 when pinned.',
		of_thread_closed: '1 when only moderators may reply.',
		of_thread_solved: '1 when it has an accepted answer.',
		of_thread_solution_id: 'The accepted reply.',
		of_thread_reply_count: 'How many replies it has.',
		of_thread_views: 'How often it was read.',
		of_thread_last_reply: 'When it was last replied to.',
		of_thread_last_reply_uid: 'Who replied last.',
	},
} );
