import { postType } from '#contract';

export const roomType = postType( {
	name: 'of_room',
	singular: 'Room',
	plural: 'Rooms',
	args: {
		public: false,
		rewrite: false,
		query_var: false,
		delete_with_user: false,
		supports: [ 'title', 'editor', 'author' ],
		hierarchical: true,
	},
	meta: {
		of_room_icon: 'An emoji or a few letters.',
		of_room_color: 'The accent, as a hex colour.',
		of_room_visibility: '`public`, `members` or `role`.',
		of_room_required_role: 'The role that a `role` room asks for.',
	},
} );
