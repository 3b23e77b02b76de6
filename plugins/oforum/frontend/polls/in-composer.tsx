import { __ } from '@wordpress/i18n';
import { composerButtons, threadParts } from '../composer/lists';
import { PollFields, type PollDraft } from './poll-fields';

declare global {
	interface ForumBoot {
		polls: boolean;
	}
}

declare module '../composer/task' {
	interface Draft {
		poll?: PollDraft;
	}
}

const BLANK: PollDraft = { question: '', options: '', multiple: false };

composerButtons.add( 'polls', ( { isThread, draft, change } ) => [
	isThread &&
		( window.oforumBoot.polls || !! draft.poll ) && {
			id: 'poll',
			order: 10,
			label: draft.poll
				? __( 'Remove poll', 'oforum' )
				: __( 'Add poll', 'oforum' ),
			run: () => change( { poll: draft.poll ? undefined : BLANK } ),
		},
] );

threadParts.add( 'polls', () => [
	{
		id: 'poll',
		order: 10,
		belowText: ( { draft, change } ) =>
			draft.poll && (
				<PollFields
					poll={ draft.poll }
					onChange={ ( poll ) => change( { poll } ) }
				/>
			),
		toDraft: ( { poll } ) => ( {
			poll: poll
				? {
						question: poll.question,
						options: poll.options
							.map( ( { text } ) => text )
							.join( '\n' ),
						multiple: poll.multiple,
						closesAt: poll.closes_at ?? undefined,
					}
				: undefined,
		} ),
		toInput: ( { poll } ) => ( {
			poll: poll
				? {
						question: poll.question,
						options: poll.options
							.split( '\n' )
							.filter( ( line ) => line.trim() ),
						multiple: poll.multiple,
						closes_at: poll.closesAt,
					}
				: null,
		} ),
	},
] );
