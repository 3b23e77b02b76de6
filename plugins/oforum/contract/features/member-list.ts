import { feature, onAction, setting, text, z } from '#contract';
import { route } from '../access';
import { Member } from '../core/members';

export const memberList = setting( {
	name: 'of_member_list_enabled',
	group: 'Members',
	label: 'Show a list of members',
	help: 'It lists only those with a post that the reader may see. A member can leave it.',
	schema: z.boolean(),
	default: true,
} );

export const listMembers = route( {
	summary:
		'List the members with a post that you may see, newest first, 30 at a time. `q` is a part of a name.',
	method: 'GET',
	path: '/member-list',
	access: 'reader',
	input: z.object( {
		q: text( 60 ).default( '' ),
		page: z.int().min( 1 ).max( 1_000_000 ).default( 1 ),
	} ),
	output: z.object( { members: z.array( Member ), has_more: z.boolean() } ),
	handler: 'MemberList\\MemberList::page',
} );

export const memberListFeature = feature( {
	summary: 'A searchable list of those who take part.',
	needs: [
		'access',
		'members',
		'pages',
		'permalinks',
		'profiles',
		'storage',
	],
	settings: { memberList },
	routes: { listMembers },
	pages: { members: { handler: 'MemberList\\MemberListScreen::make' } },
	listens: {
		link_member_list: onAction(
			'of_navigation',
			'MemberList\\MemberListLink::print'
		),
	},
} );
