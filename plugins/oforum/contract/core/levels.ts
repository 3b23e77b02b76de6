import { action, feature, setting, stored, z } from '#contract';

/** -1 banned, 0 new member, 1 member, 2 moderator, 3 administrator. */
export const PermissionLevel = z.int().min( -1 ).max( 3 );

const userOption = ( name: string, summary: string ) =>
	stored( { in: 'user option', name, summary } );

export const permissionLevel = userOption(
	'of_permission_level',
	'A member’s permission level, once it was set or earned.'
);

export const postCount = userOption(
	'of_post_count',
	'How many visible posts a member has.'
);

export const trustLevel = userOption(
	'of_trust_level',
	'The trust level that `of_trust_level_changed` last reported.'
);

export const suspendedUntil = userOption(
	'of_suspended_until',
	'When a member’s suspension ends.'
);

export const banReason = userOption(
	'of_ban_reason',
	'What a banned or suspended member is told.'
);

export const shadowBanned = userOption(
	'of_shadow_banned',
	'1 while a member is shadow banned, and 0 afterwards.'
);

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

export const levelsFeature = feature( {
	summary:
		'Permission levels, and the trust levels that follow from a member’s visible posts.',
	needs: [ 'storage' ],
	stored: {
		permissionLevel,
		postCount,
		trustLevel,
		suspendedUntil,
		banReason,
		shadowBanned,
	},
	settings: { trustThreshold1, trustThreshold2, trustThreshold3 },
	fires: {
		of_trust_level_changed: action(
			'Fires after a member’s trust level rose or fell.',
			{ user_id: '', level: '', before: '' }
		),
	},
} );
