import { stored } from '#contract';

export const permissionLevel = stored( {
	in: 'user option',
	name: 'of_permission_level',
	summary: 'A member’s permission level. 2 is a moderator.',
} );
