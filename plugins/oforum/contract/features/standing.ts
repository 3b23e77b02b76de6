/** What each member may do, and the moderators' means to change it. */
import {
	feature,
	id,
	mirror,
	moment,
	onAction,
	onFilter,
	paging,
	task,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { PermissionLevel } from '../core/levels';
import { Member } from '../core/members';

export const OwnStanding = Member.extend( {
	level: PermissionLevel,
	post_count: z.int(),
	suspended_until: timestamp().nullable(),
	/** Of a ban or a suspension. */
	reason: z.string(),
} );

export const Standing = OwnStanding.extend( {
	/** The level that holds once a suspension is over. */
	assigned_level: PermissionLevel,
	shadow_banned: z.boolean(),
	/** Where their latest post came from. Only for a member whom the caller may act on. */
	last_address: z.string().nullable(),
	joined_at: timestamp(),
	can_change: z.boolean(),
} );

const byId = z.object( { id: id() } );

export const getOwnStanding = route( {
	summary: 'Get your own levels, and any ban or suspension.',
	method: 'GET',
	path: '/me',
	access: 'member',
	output: OwnStanding,
	handler: 'Standing\\StandingRoutes::own',
} );

export const listStandings = route( {
	summary: 'List members, newest first.',
	method: 'GET',
	path: '/moderation/members',
	access: 'moderator',
	input: z.object( {
		search: text( 100 ).optional(),
		only: z
			.enum( [ 'moderators', 'banned', 'suspended', 'shadow_banned' ] )
			.optional(),
		...paging(),
	} ),
	output: z.array( Standing ),
	paged: true,
	handler: 'Standing\\Standings::page',
} );

export const getStanding = route( {
	summary: 'Get a member’s standing.',
	method: 'GET',
	path: '/moderation/members/{id}',
	access: 'moderator',
	input: byId,
	output: Standing,
	handler: 'Standing\\StandingRoutes::get',
} );

export const changeStanding = route( {
	summary:
		'Change a member’s level, shadow ban or suspension; `suspended_until: null` ends one. Only administrators make or act on moderators.',
	method: 'PUT',
	path: '/moderation/members/{id}',
	access: 'moderator',
	input: byId.extend( {
		level: z.int().min( -1 ).max( 2 ).optional(),
		shadow_banned: z.boolean().optional(),
		suspended_until: moment().nullable().optional(),
		reason: text( 500 ).default( '' ),
	} ),
	output: Standing,
	handler: 'Standing\\StandingRoutes::change',
} );

export const warnMember = route( {
	summary: 'Send a member a warning, by bell and mail.',
	method: 'POST',
	path: '/moderation/members/{id}/warnings',
	access: 'moderator',
	input: byId.extend( { message: text( 2000 ).min( 1 ) } ),
	handler: 'Standing\\StandingRoutes::warn',
} );

export const removeSpammer = route( {
	summary:
		'Ban a member, trash all their posts and drop their reactions. With many posts, the rest go in the background.',
	method: 'POST',
	path: '/moderation/members/{id}/purge',
	access: 'moderator',
	input: byId.extend( { ban_address: z.boolean().default( false ) } ),
	output: z.object( { finished: z.boolean() } ),
	handler: 'Standing\\StandingRoutes::purge',
} );

const memberCommand = ( summary: string, fixed: Record< string, unknown > ) =>
	mirror( changeStanding, {
		summary,
		fixed,
		args: { id: 'A login, an email address or an id.' },
		run: 'Standing\\CliSanctions::change',
	} );

export const standingFeature = feature( {
	summary: 'Levels, bans, suspensions and warnings of members.',
	needs: [
		'access',
		'api',
		'bans',
		'content',
		'levels',
		'members',
		'moderation',
		'pages',
		'storage',
	],
	routes: {
		getOwnStanding,
		listStandings,
		getStanding,
		changeStanding,
		warnMember,
		removeSpammer,
	},
	listens: {
		refuse_banned_writers: onAction(
			'of_before_write',
			'Standing\\WriteGuard::check'
		),
		add_ban_notice: onFilter(
			'of_account',
			'Standing\\StandingOnPages::add_ban_notice'
		),
		offer_moderating_on_profile: onFilter(
			'of_profile_page_args',
			'Standing\\StandingOnPages::offer_moderating'
		),
	},
	commands: {
		'member unsuspend': memberCommand( 'Ends a suspension.', {
			suspended_until: null,
		} ),
		'member shadow-ban': memberCommand(
			'Hides a member’s future posts and reactions from other members.',
			{ shadow_banned: true }
		),
		'member unshadow-ban': memberCommand(
			'Ends a shadow ban. The posts that it hid stay hidden.',
			{ shadow_banned: false }
		),
		level: 'Standing\\LevelCommand',
		member: 'Standing\\MemberCommand',
	},
	queues: {
		purge: task( {
			label: 'Spammers whose posts are being removed',
			handler: 'Standing\\SpammerRemoval::step',
		} ),
	},
} );
