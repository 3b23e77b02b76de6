import { expect, type TestSite } from '#e2e';
import { API, bearing, newInstall } from './app';
import { test, token } from './push-owner';

/** Runs a command that must succeed. */
async function wp( site: TestSite, ...args: string[] ): Promise< string > {
	const { code, stdout, stderr } = await site.wp( 'omobile', ...args );
	expect( code, stderr ).toBe( 0 );

	return stdout.trim();
}

const json = async ( site: TestSite, ...args: string[] ) =>
	JSON.parse( await wp( site, ...args, '--format=json' ) );

async function refusal( site: TestSite, ...args: string[] ): Promise< string > {
	const { code, stderr } = await site.wp( 'omobile', ...args );
	expect( code ).toBe( 1 );

	return stderr;
}

test( 'flags and config that a script sets reach the app, and a snapshot brings them back', async ( {
	site,
} ) => {
	const app = bearing(
		newInstall( site ),
		await wp(
			site,
			'keys',
			'create',
			'--name=App',
			'--scope=app',
			'--porcelain'
		)
	);
	const config = async () =>
		( await app.rest( 'GET', `${ API }/config` ) ).body;

	await wp(
		site,
		'flags',
		'set',
		'layout',
		'grid',
		'--rollout-pct=0',
		'--off-value=list'
	);
	await wp( site, 'flags', 'set', 'layout', '7' );
	expect(
		await json(
			site,
			'flags',
			'list',
			'--fields=key,value,off_value,rollout_pct'
		)
	).toEqual( [
		{ key: 'layout', value: '7', off_value: 'list', rollout_pct: 0 },
	] );
	await wp( site, 'flags', 'rollout', 'layout', '100%' );
	await wp( site, 'config', 'set', 'latest', '2.10', '--description==1+1' );
	await wp( site, 'config', 'set', 'shop', '{"name":"Café","hours":{}}' );
	expect( await wp( site, 'config', 'get', 'shop' ) ).toBe(
		'{"name":"Café","hours":{}}'
	);
	expect( await wp( site, 'config', 'list', '--format=csv' ) ).toContain(
		"latest,string,2.10,'=1+1"
	);
	const before = await config();
	expect( before ).toMatchObject( {
		flags: { layout: { value: '7' } },
		remote_config: { latest: '2.10', shop: { hours: {} } },
	} );

	const id = await wp( site, 'snapshot', '--porcelain' );
	await wp( site, 'flags', 'disable', 'layout' );
	await wp( site, 'config', 'delete', 'shop' );
	expect( await refusal( site, 'snapshot', 'restore', id ) ).toContain(
		'--yes'
	);
	expect( ( await config() ).flags.layout.value ).toBe( 'list' );
	expect(
		await json( site, 'snapshot', 'restore', id, '--yes' )
	).toMatchObject( [
		{ key: 'layout', now: { enabled: false }, restored: { enabled: true } },
		{ key: 'shop', now: null },
	] );
	expect( await config() ).toEqual( before );
	expect( await wp( site, 'snapshot', 'list', '--format=count' ) ).toBe(
		'2'
	);

	expect( await refusal( site, 'flags', 'get', 'Layout' ) ).toContain(
		'case-sensitive'
	);
	expect(
		await refusal( site, 'flags', 'set', 'limit', 'ten', '--type=number' )
	).toContain( 'a number such as' );
	expect( await refusal( site, 'flags', 'list', '--format=xml' ) ).toContain(
		'format'
	);

	const [ key ] = await json( site, 'keys', 'list' );
	await wp( site, 'keys', 'revoke', String( key.id ) );
	expect( ( await config() ).code ).toBe( 'omobile_key_invalid' );
} );

test( 'a push to everyone needs a yes, and a test push’s exit code is the provider’s answer', async ( {
	site,
	owner,
	providers,
} ) => {
	await owner.register( token.expo( 'one' ) );

	expect( await refusal( site, 'push', 'send', '--title=Sale' ) ).toContain(
		'--yes'
	);
	await wp(
		site,
		'push',
		'send',
		'--title=Sale',
		'--data={"sku":"A1"}',
		'--yes'
	);
	const later = await wp(
		site,
		'push',
		'send',
		'--title=Later',
		'--user-ids=1,2',
		'--scheduled-at=2099-01-01',
		'--porcelain'
	);
	await wp( site, 'push', 'cancel', later );
	await wp( site, 'dispatch-push' );
	expect( await json( site, 'push', 'list' ) ).toMatchObject( [
		{ title: 'Later', status: 'cancelled' },
		{ title: 'Sale', status: 'sent', sent: 1 },
	] );

	await wp(
		site,
		'push',
		'test',
		`"${ token.expo( 'pasted' ) }"`,
		'--title=Ping'
	);
	expect( providers.expo.received ).toMatchObject( [
		{ token: token.expo( 'one' ), message: { data: { sku: 'A1' } } },
		{ token: token.expo( 'pasted' ), message: { title: 'Ping' } },
	] );
	expect(
		await refusal( site, 'push', 'test', token.fcm( 'one' ) )
	).toContain( 'NotConfigured' );
	expect( await refusal( site, 'push', 'test', 'half-a-token' ) ).toContain(
		'Paste all of it'
	);
} );

test( 'status fails on a warning only when strict, and prune and the demo commands do their work', async ( {
	site,
} ) => {
	await site.php( "delete_option( 'cron' );" );
	expect( await refusal( site, 'status' ) ).toContain( 'cron: ' );
	await wp( site, 'repair' );
	expect( await json( site, 'status' ) ).toContainEqual(
		expect.objectContaining( { id: 'https', status: 'warning' } )
	);
	await refusal( site, 'status', '--strict' );

	expect( await json( site, 'seed-demo' ) ).toContainEqual( {
		data: 'devices',
		count: 20,
	} );
	await wp( site, 'clear-demo' );
	const admin = await site.as( 'admin' );
	const list = async ( what: string ) =>
		( await admin.rest( 'GET', `${ API }/admin/${ what }` ) ).body;
	expect( await list( 'devices' ) ).toEqual( [] );

	await site.php(
		`global $wpdb; $wpdb->query( "UPDATE {$wpdb->omobile_audit} SET created_at = '2001-01-01'" );`
	);
	expect( await list( 'audit' ) ).toHaveLength( 3 );
	expect( await json( site, 'prune' ) ).toContainEqual( {
		job: 'omobile_prune_pushes',
		result: 'done',
	} );
	expect( await list( 'audit' ) ).toEqual( [] );
} );
