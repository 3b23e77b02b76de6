import { feature, fieldSlot, migration, task, text, z } from '#contract';
import { route } from '../access';

export interface MemberAdditions {}

/** Filled through the filter `of_member_views`. */
export const memberFields = fieldSlot< MemberAdditions >( 'member' );

/** A deleted member has the id 0, and neither `username` nor `url`. */
export const Member = z.object( {
	id: z.int(),
	name: z.string(),
	username: z.string(),
	url: z.string().nullable(),
	avatar: z.string().nullable(),
	trust_level: z.int(),
	is_moderator: z.boolean(),
	...memberFields.here,
	/** Their role in the forum if they have one, else their trust level, in words. */
	label: z.string(),
} );

export const suggestMembers = route( {
	summary:
		'Complete a mention: up to 8 members with a name, surname or username that starts with `q`, of those with a post that you may see.',
	method: 'GET',
	path: '/members',
	access: 'member',
	input: z.object( { q: text( 60 ).min( 1 ) } ),
	output: z.array( Member ),
	limits: { rate: { requests: 120, seconds: 60, per: 'caller' } },
	handler: 'Members\\MemberRoutes::suggest',
} );

export const renameOldMentions = migration( {
	version: 4,
	summary:
		'Starts a task that gives the username to each stored mention whose name spells an email address.',
	handler: 'Members\\OldMentions::queue',
} );

export const membersFeature = feature( {
	summary: 'Members as others see and find them.',
	needs: [
		'access',
		'content',
		'indexing',
		'levels',
		'permalinks',
		'storage',
	],
	routes: { suggestMembers },
	lifecycle: { renameOldMentions },
	queues: {
		mentions: task( {
			label: 'Renaming of old mentions',
			handler: 'Members\\OldMentions::step',
		} ),
	},
} );
