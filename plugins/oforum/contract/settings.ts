import { setting, text, trustedProxiesSetting, z } from '#contract';

export const guestRead = setting( {
	name: 'of_guest_read',
	group: 'Reading',
	label: 'Guests can read public rooms',
	help: 'When off, the whole forum asks visitors to sign in.',
	schema: z.boolean(),
	default: true,
} );

export const threadsPerPage = setting( {
	name: 'of_threads_per_page',
	group: 'Reading',
	label: 'Threads per page',
	help: 'How many threads a room lists at a time.',
	schema: z.int().min( 1 ).max( 100 ),
	default: 25,
} );

export const repliesPerPage = setting( {
	name: 'of_replies_per_page',
	group: 'Reading',
	label: 'Replies per page',
	help: 'How many replies a thread shows at a time.',
	schema: z.int().min( 1 ).max( 100 ),
	default: 25,
} );

export const editWindow = setting( {
	name: 'of_edit_window_minutes',
	group: 'Writing',
	label: 'Minutes to edit a post',
	help: 'With 0, members cannot edit. Moderators always can.',
	schema: z.int().min( 0 ).max( 525_600 ),
	default: 30,
} );

export const richText = setting( {
	name: 'of_rich_text_enabled',
	group: 'Writing',
	label: 'Formatting toolbar',
	help: 'Shows buttons for bold, lists, links and code in the composer.',
	schema: z.boolean(),
	default: true,
} );

export const markdown = setting( {
	name: 'of_markdown_enabled',
	group: 'Writing',
	label: 'Markdown mode',
	help: 'Lets each member switch the composer to Markdown, with a preview.',
	schema: z.boolean(),
	default: false,
} );

export const reactionEmojis = setting( {
	name: 'of_reaction_emojis',
	group: 'Reactions',
	label: 'Available emojis',
	help: 'Separate them with commas. Leave empty to turn reactions off.',
	schema: text( 500 ),
	default: '👍,❤️,😂,🔥,💡',
} );

export const trustedProxies = trustedProxiesSetting( 'of', 'Network' );
