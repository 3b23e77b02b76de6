/** Reads back through the REST API all that a release's site holds. */
import type { Caller, TestSite } from '#e2e';
import type { Held } from './release';

const forumAsAnyone = ( { forum }: Held ) => [
	'rooms',
	'threads',
	'tags',
	'search?q=café',
	'search?q=東京',
	`threads/${ forum.staffThread }`,
	`threads/${ forum.question }`,
	`replies?thread_id=${ forum.question }`,
];

const FORUM_AS_MEMBER = [
	'me',
	'me/preferences',
	'me/push-preferences',
	'blocks',
	'bookmarks',
	'notifications',
	'subscriptions',
];

const forumAsAdmin = ( { forum }: Held ) => [
	'admin/settings',
	'admin/threads?status=trash',
	'admin/analytics',
	'moderation/ip-bans',
	'moderation/log',
	'moderation/members',
	'moderation/pending',
	'moderation/reports',
	`posts/${ forum.answer }/edits`,
];

const appAsAdmin = ( { app }: Held ) =>
	[
		'analytics',
		'analytics/devices',
		'analytics/events',
		'analytics/retention',
		'analytics/screens',
		'announcements',
		'api-keys',
		'app-versions',
		'audit?per_page=100',
		'auth/failures',
		'auth/sessions',
		'content-health',
		'crashes',
		`crashes/${ app.crashGroup }`,
		`crashes/${ app.crashGroup }/reports`,
		'devices',
		'flags',
		'onboarding',
		'push-drivers',
		'push-queue',
		'remote-config',
		'segments',
		'sentry-dsn',
		'settings',
		'snapshots',
		`snapshots/${ app.snapshot }/diff`,
		'source-maps',
		`source-maps/${ app.sourceMap }`,
		'telemetry',
		'webhook-deliveries',
		'webhooks',
	].map( ( route ) => `admin/${ route }` );

/** The questions of a new recording. Each is who asks, and the route. */
export function questions( held: Held ): string[] {
	const ask = ( who: string, plugin: string, routes: string[] ) =>
		routes.map( ( route ) => `${ who } /${ plugin }/v1/${ route }` );

	return [
		...ask( 'guest', 'oforum', forumAsAnyone( held ) ),
		...ask( 'member', 'oforum', forumAsAnyone( held ) ),
		...ask( 'member', 'oforum', FORUM_AS_MEMBER ),
		...ask( 'admin', 'oforum', [ `threads/${ held.forum.staffThread }` ] ),
		...ask( 'admin', 'oforum', [
			`replies?thread_id=${ held.forum.question }`,
		] ),
		...ask( 'admin', 'oforum', forumAsAdmin( held ) ),
		...ask( 'admin', 'omobile', appAsAdmin( held ) ),
	];
}

export async function answers( site: TestSite, asked: string[] ) {
	const callers: Record< string, Caller > = {
		guest: site.guest,
		member: await site.as( 'member' ),
		admin: await site.as( 'admin' ),
	};
	const replies = {};

	for ( const question of asked ) {
		const [ who, route ] = question.split( ' ' );
		const { status, body } = await callers[ who ].rest( 'GET', route );
		// Of an error only the code is promised, not the wording.
		replies[ question ] = {
			status,
			body: status < 400 ? body : { code: body.code },
		};
		// A later release adds settings, and rewords their labels.
		if ( route.endsWith( 'admin/settings' ) ) {
			replies[ question ].body = Object.fromEntries(
				body.map( ( item ) => [ item.name, item.value ] )
			);
		}
	}

	return replies;
}
