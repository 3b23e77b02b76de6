import { feature, setting, stored, trustedProxiesSetting, z } from '#contract';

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

export const guestRead = setting( {
	name: 'of_guest_read',
	group: 'Reading',
	label: 'Guests can read public rooms',
	help: 'When off, the whole forum asks visitors to sign in.',
	schema: z.boolean(),
	default: true,
} );

export const trustedProxies = trustedProxiesSetting( 'of', 'Network' );

export const accessLevelsFeature = feature( {
	summary:
		'Permission levels, and what else is kept about a member’s standing.',
	stored: {
		permissionLevel,
		postCount,
		trustLevel,
		suspendedUntil,
		banReason,
		shadowBanned,
	},
	settings: { guestRead, trustedProxies },
} );
