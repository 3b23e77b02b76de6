import { feature, onAction, stored, task } from '#contract';

export const akismetVerdict = stored( {
	in: 'post meta',
	name: 'of_akismet',
	summary:
		'`held` when Akismet took the post for spam; then `spam` or `ham`, as a moderator found.',
} );

export const akismetVerdictsFeature = feature( {
	summary:
		'Tells Akismet which posts moderators found to be spam, and which not.',
	needs: [
		'access',
		'content',
		'members',
		'posting',
		'reports',
		'spam',
		'standing',
		'storage',
	],
	stored: { akismetVerdict },
	queues: {
		akismet_verdict: task( {
			label: 'Verdicts to tell Akismet',
			outbound: true,
			handler: 'AkismetVerdicts\\Sender::send',
		} ),
	},
	listens: {
		note_akismet_hold: onAction(
			'of_submitted',
			'AkismetVerdicts\\Verdicts::note_hold',
			{ when: 'AkismetVerdicts\\Verdicts::is_held' }
		),
		// Before the post's reports are closed.
		note_verdict_on_post: onAction(
			'of_moderated',
			'AkismetVerdicts\\Verdicts::on_moderated',
			{ priority: 9 }
		),
		note_verdicts_on_spammer: onAction(
			'of_removing_spammer',
			'AkismetVerdicts\\Verdicts::on_spammer'
		),
	},
} );
