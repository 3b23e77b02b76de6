import {
	addressRange,
	column,
	feature,
	id,
	moment,
	paging,
	table,
	text,
	timestamp,
	z,
} from '#contract';
import { route } from '../access';
import { Member } from '../core/members';

export const ipBansTable = table( {
	name: 'of_ip_bans',
	summary: 'Addresses and ranges that may not write.',
	columns: {
		id: column.id(),
		ip_address: column.varchar( 64 ),
		reason: column.text().nullable(),
		banned_by: column.bigint().default( 0 ),
		expires_at: column.datetime().nullable(),
		created_at: column.datetime(),
	},
	unique: { ip_address: [ 'ip_address' ] },
} );

export const IpBan = z.object( {
	id: id(),
	ip_address: z.string(),
	reason: z.string(),
	banned_by: Member.nullable(),
	expires_at: timestamp().nullable(),
	created_at: timestamp(),
} );

export const listBans = route( {
	summary: 'List the IP bans that are in force, newest first.',
	method: 'GET',
	path: '/moderation/ip-bans',
	access: 'moderator',
	input: z.object( paging( 50 ) ),
	output: z.array( IpBan ),
	paged: true,
	handler: 'Bans\\BanRoutes::index',
} );

export const banAddress = route( {
	summary:
		'Ban an IPv4 or IPv6 address or CIDR range from writing, or replace its ban.',
	method: 'POST',
	path: '/moderation/ip-bans',
	access: 'moderator',
	input: z.object( {
		ip_address: addressRange(),
		reason: text( 500 ).default( '' ),
		expires_at: moment().optional(),
	} ),
	output: IpBan,
	status: 201,
	handler: 'Bans\\BanRoutes::create',
} );

export const unbanAddress = route( {
	summary: 'Lift an IP ban.',
	method: 'DELETE',
	path: '/moderation/ip-bans/{id}',
	access: 'moderator',
	input: z.object( { id: id() } ),
	handler: 'Bans\\BanRoutes::delete',
} );

export const bansFeature = feature( {
	summary: 'Keeps addresses from writing.',
	needs: [
		'access',
		'content',
		'levels',
		'members',
		'moderation',
		'storage',
	],
	tables: { ipBansTable },
	routes: { listBans, banAddress, unbanAddress },
	commands: { ban: 'Bans\\BanCommand' },
	privacyPolicy: 'Bans are kept when your data is erased.',
} );
