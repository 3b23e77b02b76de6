import {
	feature,
	job,
	onAction,
	onFilter,
	queue,
	setting,
	step,
	stored,
	text,
	z,
} from '#contract';
import { route } from '../access';
import { notificationsTable } from './notifications';

export const mailSecret = stored( {
	in: 'option',
	name: 'oforum_mail_secret',
	summary: 'Signs unsubscribe links.',
} );

export const createMailSecret = step( {
	on: 'install',
	summary: 'Makes the secret of unsubscribe links.',
	handler: 'Mail\\MailingLists::ensure_secret',
} );

export const sendMail = job( {
	hook: 'of_send_mail',
	summary: 'Sends the mail and the digests that are due.',
	every: 'minute',
	handler: 'Mail\\MailQueue::run',
} );

export const leaveMailingList = route( {
	summary:
		'Unsubscribe with the token of a mail’s link. With `all`, stop all forum mail.',
	method: 'POST',
	path: '/unsubscribe',
	access: 'reader',
	input: z.object( {
		token: text( 200 ).min( 1 ),
		all: z.boolean().default( false ),
	} ),
	handler: 'Mail\\MailingLists::leave_by_token',
} );

export const digestHour = setting( {
	name: 'of_digest_hour',
	group: 'Mail',
	label: 'Hour to send digests',
	help: 'From 0 to 23, in the site’s time zone. Weekly digests go out on the first day of the site’s week.',
	schema: z.int().min( 0 ).max( 23 ),
	default: 8,
} );

export const mailFeature = feature( {
	summary: 'Mails notifications, at once or as a digest.',
	needs: [
		'access',
		'content',
		'languages',
		'members',
		'notifications',
		'pages',
		'permalinks',
		'storage',
		'subscriptions',
	],
	stored: { mailSecret },
	settings: { digestHour },
	routes: { leaveMailingList },
	jobs: { sendMail },
	queues: {
		mail: queue( {
			label: 'Forum notifications to mail',
			outbound: true,
			table: notificationsTable,
			prefix: 'mail_',
			job: sendMail,
			// PHPMailer waits five minutes on a server.
			leaseSeconds: 360,
			// Together they outlast a day's outage.
			waits: [ 5, 20, 90, 360, 1200 ].map( ( minutes ) => minutes * 60 ),
		} ),
	},
	lifecycle: { createMailSecret },
	pages: {
		unsubscribe: {
			handler: 'Mail\\UnsubscribeScreen::make',
			evenIfClosed: true,
		},
	},
	listens: {
		schedule_notification_mail: onFilter(
			'of_notification_due',
			'Mail\\NewNotifications::add_times'
		),
		prompt_notification_mail: onAction(
			'of_notified',
			'Mail\\NewNotifications::prompt_sending'
		),
	},
	commands: { mail: 'Mail\\MailCommand' },
	privacyPolicy:
		'We mail you about what you follow and about mentions, and store your mail preferences. Each such mail has a link to unsubscribe. Warnings and bans are always mailed.',
} );
