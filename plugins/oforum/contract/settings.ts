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

export const liveReplies = setting( {
	name: 'of_live_replies',
	group: 'Reading',
	label: 'Show new replies as they come',
	help: 'An open thread asks for news every 15 seconds, and less often while there is none.',
	schema: z.boolean(),
	default: true,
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

export const maxTags = setting( {
	name: 'of_max_tags',
	group: 'Writing',
	label: 'Tags for each thread',
	help: 'With 0, members cannot add tags.',
	schema: z.int().min( 0 ).max( 20 ),
	default: 5,
} );

export const polls = setting( {
	name: 'of_polls_enabled',
	group: 'Writing',
	label: 'Polls',
	help: 'Lets members add a poll to a thread.',
	schema: z.boolean(),
	default: true,
} );

export const similar = setting( {
	name: 'of_similar_threads',
	group: 'Writing',
	label: 'Suggest similar threads',
	help: 'Shown while a member types a new thread’s title.',
	schema: z.boolean(),
	default: true,
} );

export const editsKept = setting( {
	name: 'of_edits_kept',
	group: 'Writing',
	label: 'Earlier versions kept of each post',
	help: 'For its author and moderators. The first is always among them. With 0, no more are stored.',
	schema: z.int().min( 0 ).max( 200 ),
	default: 30,
} );

export const images = setting( {
	name: 'of_images_enabled',
	group: 'Images',
	label: 'Members can post images',
	help: 'How many depends on their trust level. Images are stored in the database, without their location data.',
	schema: z.boolean(),
	default: true,
} );

export const imageSize = setting( {
	name: 'of_image_megabytes',
	group: 'Images',
	label: 'Largest upload, in MB',
	help: 'PHP’s post_max_size applies too. Photos are scaled down to 2,000 pixels.',
	schema: z.int().min( 1 ).max( 20 ),
	default: 8,
} );

export const reactionEmojis = setting( {
	name: 'of_reaction_emojis',
	group: 'Reactions',
	label: 'Available emojis',
	help: 'Separate them with commas. Leave empty to turn reactions off.',
	schema: text( 500 ),
	default: '👍,❤️,😂,🔥,💡',
} );

export const trustThreshold1 = setting( {
	name: 'of_trust_threshold_1',
	group: 'Trust level thresholds',
	label: 'Posts to become a Member',
	help: 'Until then a first post, and any with a link, waits for approval. With 0, none waits.',
	schema: z.int().min( 0 ).max( 1_000_000 ),
	default: 5,
} );

export const trustThreshold2 = setting( {
	name: 'of_trust_threshold_2',
	group: 'Trust level thresholds',
	label: 'Posts to become a Regular',
	help: 'Only posts that others can see count.',
	schema: z.int().min( 0 ).max( 1_000_000 ),
	default: 25,
} );

export const trustThreshold3 = setting( {
	name: 'of_trust_threshold_3',
	group: 'Trust level thresholds',
	label: 'Posts to become a Leader',
	help: 'Posting never makes anyone a moderator.',
	schema: z.int().min( 0 ).max( 1_000_000 ),
	default: 100,
} );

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

export const digestHour = setting( {
	name: 'of_digest_hour',
	group: 'Mail',
	label: 'Hour to send digests',
	help: 'From 0 to 23, in the site’s time zone. Weekly digests go out on the first day of the site’s week.',
	schema: z.int().min( 0 ).max( 23 ),
	default: 8,
} );

export const appLink = setting( {
	name: 'of_app_link',
	group: 'Mobile app',
	label: 'Deep link of a push',
	help: 'With OMobile. Such as myapp://forum/{thread_id}?post={post_id}. Left empty, it is the post’s web address.',
	schema: text( 300 ),
	default: '',
} );

export const pushDelay = setting( {
	name: 'of_push_delay',
	group: 'Mobile app',
	label: 'Seconds that a reply’s push waits',
	help: 'With OMobile. Replies to one thread within this time become one push.',
	schema: z.int().min( 0 ).max( 3600 ),
	default: 30,
} );

export const trustedProxies = trustedProxiesSetting( 'of', 'Network' );
