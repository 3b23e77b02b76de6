import { randomUUID } from 'node:crypto';
import { PASSWORD, type Caller, type TestSite } from '#e2e';

export const API = '/omobile/v1';

export const newInstall = ( site: TestSite ): Caller =>
	site.guest.with( { 'X-Om-Install-Id': randomUUID() } );

export const bearing = ( caller: Caller, token: string ): Caller =>
	caller.with( { Authorization: `Bearer ${ token }` } );

export const signIn = async ( install: Caller, username = 'member' ) =>
	(
		await install.rest( 'POST', `${ API }/auth/login`, {
			username,
			password: PASSWORD,
		} )
	).body;

export const newKey = async (
	admin: Caller,
	scope: string
): Promise< string > =>
	(
		await admin.rest( 'POST', `${ API }/admin/api-keys`, {
			name: scope,
			scope,
			rate_limit: 0,
		} )
	).body.key;
