import { expect, test } from '#e2e';
import { create, ok } from './forum';

test( 'WP-CLI manages rooms, levels, bans and sample content, and fails with a reason', async ( {
	site,
} ) => {
	const wp = async ( ...args: string[] ) => {
		const { code, stdout, stderr } = await site.wp( 'oforum', ...args );
		expect( code, stderr ).toBe( 0 );

		return stdout;
	};
	const json = async ( ...args: string[] ) =>
		JSON.parse( await wp( ...args, '--format=json' ) );
	const refusal = async ( ...args: string[] ) => {
		const { code, stderr } = await site.wp( 'oforum', ...args );
		expect( code ).toBe( 1 );

		return stderr;
	};

	const id = Number(
		await wp(
			'room',
			'create',
			'=Staff',
			'--visibility=role',
			'--required-role=editor',
			'--accent=#112233',
			'--porcelain'
		)
	);
	await wp( 'room', 'update', 'staff', '--visibility=members' );
	expect( await json( 'room', 'list' ) ).toMatchObject( [
		{ id, visibility: 'members' },
	] );
	expect( await wp( 'room', 'list', '--format=csv' ) ).toContain( "'=Staff" );
	expect(
		await refusal( 'room', 'create', 'Other', '--visibility=secret' )
	).toContain( 'visibility' );

	await wp( 'sample', 'add' );
	expect( await refusal( 'sample', 'add' ) ).toContain( 'already' );
	const member = await site.as( 'member' );
	const { threads } = await ok( member, 'GET', 'threads' );
	expect( threads ).toHaveLength( 3 );
	await create( member, 'replies', {
		thread_id: threads[ 0 ].id,
		content: 'A real reply',
	} );
	await wp( 'sample', 'remove' );
	expect( await ok( member, 'GET', 'rooms' ) ).toMatchObject( [
		{ id, color: '#112233' },
		{ thread_count: 1, reply_count: 2 },
	] );
	expect( await refusal( 'room', 'delete', 'help' ) ).toContain(
		'still has threads'
	);
	await wp( 'room', 'delete', 'help', '--move-to=staff' );

	await wp( 'level', 'set', 'member@example.com', 'Moderator' );
	await wp( 'member', 'suspend', 'member', '--until=2099-01-01' );
	await wp( 'member', 'shadow-ban', 'member' );
	expect( await json( 'level', 'get', 'member' ) ).toMatchObject( [
		{
			level: -1,
			post_count: 1,
			shadow_banned: true,
			suspended_until: '2099-01-01T00:00:00Z',
		},
	] );
	expect( await wp( 'level', 'get', 'member', '--format=csv' ) ).toContain(
		',1,2099-01-01T00:00:00Z'
	);
	await wp( 'member', 'unsuspend', 'member' );
	expect( ( await ok( member, 'GET', 'me' ) ).level ).toBe( 2 );
	await wp( 'member', 'purge', 'member', '--yes' );
	expect( await ok( member, 'GET', 'me' ) ).toMatchObject( {
		level: -1,
		post_count: 0,
	} );
	expect( await refusal( 'level', 'set', 'admin', 'banned' ) ).toContain(
		'administrator'
	);
	expect( await refusal( 'level', 'get', 'nobody' ) ).toContain( 'nobody' );

	await wp( 'ban', 'add', '203.0.113.9/24', '--reason=Spam' );
	expect( await json( 'ban', 'list' ) ).toMatchObject( [
		{ ip_address: '203.0.113.0/24', reason: 'Spam' },
	] );
	await wp( 'ban', 'remove', '203.0.113.0/24' );
	expect( await refusal( 'ban', 'remove', '203.0.113.0/24' ) ).toContain(
		'no such ban'
	);
	expect( await wp( 'rebuild' ) ).toContain( 'Success' );
} );
