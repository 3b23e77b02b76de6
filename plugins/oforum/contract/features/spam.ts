import { feature, onAction, setting, z } from '#contract';

export const floodLimit = setting( {
	name: 'of_posts_per_minute',
	group: 'Spam',
	label: 'Posts a minute for each member',
	help: 'Flood control. With 0 there is none. Moderators are never limited.',
	schema: z.int().min( 0 ).max( 120 ),
	default: 10,
} );

export const akismet = setting( {
	name: 'of_akismet_enabled',
	group: 'Spam',
	label: 'Check posts with Akismet',
	help: 'Needs the Akismet plugin and its key. What it takes for spam waits for approval. The word lists under Settings > Discussion always apply.',
	schema: z.boolean(),
	default: false,
} );

export const spamFeature = feature( {
	summary:
		'Decides whether a post is refused, waits for approval or is hidden.',
	needs: [ 'content', 'levels', 'members', 'posting' ],
	settings: { floodLimit, akismet },
	listens: {
		screen_post: onAction( 'of_submitting', 'Spam\\Screening::screen' ),
	},
	privacyPolicy:
		'If Akismet is turned on for the forum, each post is sent to that service to be checked for spam, with your name, email address, IP address and browser.',
} );
