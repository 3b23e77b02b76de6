import { action, feature, onAction, setting, z } from '#contract';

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

export const trustFeature = feature( {
	summary: 'Trust levels, which follow from a member’s visible posts.',
	settings: { trustThreshold1, trustThreshold2, trustThreshold3 },
	listens: {
		recount_posts_of_author: onAction(
			'of_post_state_changed',
			'Trust\\Trust::on_post_state_changed'
		),
	},
	fires: {
		of_trust_level_changed: action(
			'Fires after a member’s trust level rose or fell.',
			{ user_id: '', level: '', before: '' }
		),
	},
} );
