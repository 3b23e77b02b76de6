import { boot, createApi } from '#kit';
import { routes, type Api } from '#oforum';

export const { call, change, usePage, useRoute } = createApi< Api >( routes );

export type Room = Api[ 'getRoom' ][ 'output' ];
export type Thread = Api[ 'getThread' ][ 'output' ];

/** What src/core/Admin/Page.php hands over. */
export const site = boot.data as {
	forumUrl: string;
	editPageUrl: string;
	roles: Record< string, string >;
};
