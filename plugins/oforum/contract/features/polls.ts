import {
	column,
	feature,
	id,
	moment,
	onAction,
	onFilter,
	setting,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { onChange } from '../core/page-cache';
import { WRITE_LIMITS } from '../core/posting';
import { threadFields, writtenThreadFields } from '../core/threads';

export const ballotsTable = table( {
	name: 'of_ballots',
	summary:
		'Each member’s one ballot in each poll. `choices` has a bit for each option.',
	columns: {
		thread_id: column.bigint(),
		user_id: column.bigint(),
		choices: column.int(),
		/** Cast under a shadow ban: it counts only in its voter's eyes. */
		shadow: column.bool().default( 0 ),
		created_at: column.datetime(),
	},
	primary: [ 'thread_id', 'user_id' ],
	keys: { user_id: [ 'user_id' ] },
	deleteOn: { thread_id: 'of_posts_deleted', user_id: 'of_removing_spammer' },
} );

export const NewPoll = z.object( {
	question: text( 200 ).default( '' ),
	options: z.array( text( 200 ) ).max( 20 ),
	multiple: z.boolean().default( false ),
	closes_at: moment().optional(),
} );

export const Poll = z.object( {
	question: z.string(),
	options: z.array( z.object( { text: z.string(), votes: z.int() } ) ),
	multiple: z.boolean(),
	closes_at: timestamp().nullable(),
	/** Also while its thread is closed. */
	closed: z.boolean(),
	voters: z.int(),
	/** Positions in `options`, from 0. */
	my_choices: z.array( z.int() ),
} );

export const castBallot = route( {
	summary:
		'Vote in a thread’s poll, in place of any earlier ballot. No `choices` takes it back.',
	method: 'PUT',
	path: '/threads/{id}/ballot',
	access: 'member',
	input: z.object( {
		id: id(),
		choices: z.array( z.int().min( 0 ) ).max( 20 ),
	} ),
	output: Poll,
	limits: { rate: WRITE_LIMITS.rate },
	handler: 'Polls\\PollRoutes::vote',
} );

export const closePoll = route( {
	summary:
		'Close a poll now, or open it again, as its author or a moderator.',
	method: 'PUT',
	path: '/threads/{id}/poll',
	access: 'member',
	input: z.object( { id: id(), closed: z.boolean() } ),
	output: Poll,
	limits: { rate: WRITE_LIMITS.rate },
	handler: 'Polls\\PollRoutes::close',
} );

export const polls = setting( {
	name: 'of_polls_enabled',
	group: 'Writing',
	label: 'Polls',
	help: 'Lets members add a poll to a thread.',
	schema: z.boolean(),
	default: true,
} );

const onThread = {
	poll: Poll.nullable(),
};

const onWrittenThread = {
	/** Null removes it. */
	poll: NewPoll.nullable().optional(),
};

declare module '../core/threads' {
	interface ThreadAdditions extends Readonly< typeof onThread > {}
	interface WrittenThreadAdditions extends Readonly<
		typeof onWrittenThread
	> {}
}

export const pollsFeature = feature( {
	summary: 'A thread can ask its readers to vote.',
	needs: [
		'access',
		'api',
		'content',
		'indexing',
		'levels',
		'members',
		'page-cache',
		'pages',
		'posting',
		'reshaping',
		'standing',
		'storage',
		'threads',
	],
	tables: { ballotsTable },
	settings: { polls },
	routes: { castBallot, closePoll },
	listens: {
		purge_poll: onChange(
			'of_poll_changed',
			'PageCache\\StalePages::add_post_soon'
		),
		attach_poll: onAction(
			'of_preparing_thread',
			'Polls\\ThreadPolls::attach',
			{ priority: 20 }
		),
		drop_stale_ballots: onAction(
			'of_post_edited',
			'Polls\\ThreadPolls::drop_stale_ballots'
		),
		add_polls_to_threads: onFilter(
			'of_thread_rows',
			'Polls\\PollViews::add_to_threads'
		),
		refuse_to_merge_two_polls: onAction(
			'of_before_merge',
			'Polls\\ThreadPolls::refuse_two'
		),
		move_poll: onAction( 'of_merging_threads', 'Polls\\ThreadPolls::move' ),
		count_ballots_as_participation: onFilter(
			'of_participation_tables',
			'Polls\\BallotStore::count_as_participation'
		),
		print_poll: onAction(
			'of_after_post_content',
			'Polls\\PollsOnPages::print_poll',
			{ priority: 5 }
		),
		print_poll_badge: onAction(
			'of_thread_badges',
			'Polls\\PollsOnPages::print_badge',
			{ priority: 5 }
		),
		tell_scripts_of_polls: onFilter(
			'of_script_data',
			'Polls\\PollsOnPages::add_script_data'
		),
	},
	addsFields: [
		writtenThreadFields.add( onWrittenThread ),
		threadFields.add( onThread ),
	],
	personalData: {
		ballots: { title: 'Forum votes', source: 'Polls\\BallotData' },
	},
	privacyPolicy: 'We store your votes in polls.',
} );
