import {
	column,
	feature,
	id,
	onAction,
	onFilter,
	paging,
	table,
	z,
} from '#contract';
import { route } from '../access';
import { Member, memberFields } from '../core/members';
import { WRITE_LIMITS } from '../core/posting';

export const blocksTable = table( {
	name: 'of_blocks',
	summary: 'Who has blocked whom.',
	columns: {
		id: column.id(),
		user_id: column.bigint(),
		blocked_id: column.bigint(),
		created_at: column.datetime(),
	},
	unique: { pair: [ 'user_id', 'blocked_id' ] },
	keys: { blocked_id: [ 'blocked_id' ] },
	// Blocks of them stay while their account does, or being erased would be a way around a block.
	personal: {
		knownBy: { user_id: 'user' },
		exported: {
			group: 'blocks',
			title: 'Blocked forum members',
			labels: { blocked_id: 'Member', created_at: 'Date (UTC)' },
		},
		onErase: 'delete',
	},
} );

const byMember = z.object( { member_id: id() } );

export const listBlocks = route( {
	summary: 'List the members that you have blocked, newest first.',
	method: 'GET',
	path: '/blocks',
	access: 'member',
	input: z.object( paging() ),
	output: z.array( Member ),
	paged: true,
	handler: 'Blocking\\Blocks::page',
} );

export const blockMember = route( {
	summary:
		'Block a member, who is not told. Their posts are folded away for you and notify you no more. You can block 1,000.',
	method: 'PUT',
	path: '/blocks/{member_id}',
	access: 'member',
	input: byMember,
	output: Member,
	limits: { rate: WRITE_LIMITS.rate },
	handler: 'Blocking\\Blocks::add',
} );

export const unblockMember = route( {
	summary: 'Unblock a member.',
	method: 'DELETE',
	path: '/blocks/{member_id}',
	access: 'member',
	input: byMember,
	handler: 'Blocking\\Blocks::remove',
} );

const onMember = {
	is_blocked: z.boolean().describe( 'By the caller. Fold their posts away.' ),
};

declare module '../core/members' {
	interface MemberAdditions extends Readonly< typeof onMember > {}
}

export const blockingFeature = feature( {
	summary: 'Members fold away and silence other members.',
	needs: [ 'access', 'api', 'members', 'pages', 'posting', 'storage' ],
	tables: { blocksTable },
	routes: { listBlocks, blockMember, unblockMember },
	profileTabs: { blocked: { label: 'Blocked', for: 'owner', order: 60 } },
	listens: {
		mark_blocked_members: onFilter(
			'of_member_views',
			'Blocking\\BlockViews::add_to_members'
		),
		delete_blocks_against_user: onAction(
			'deleted_user',
			'Blocking\\Blocks::on_user_deleted'
		),
		offer_blocking_on_profile: onFilter(
			'of_profile_page_args',
			'Blocking\\BlockButton::offer'
		),
	},
	addsFields: [ memberFields.add( onMember ) ],
	privacyPolicy: 'We store whom you block.',
} );
