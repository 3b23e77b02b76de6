import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, PASSWORD, test, type TestSite } from '#e2e';
import { API, bearing, newInstall, signIn } from '../omobile/app';

const SHOP_SWITCH = 'woocommerce_enable_myaccount_registration';

const findingsOf = async ( site: TestSite ) =>
	Object.fromEntries(
		(
			await (
				await site.as( 'admin' )
			).rest( 'GET', `${ API }/admin/diagnostics` )
		).body.findings.map( ( { id, status } ) => [ id, status ] )
	);

test.beforeEach( ( { site, beside } ) => beside( site, 'woocommerce' ) );

test( 'a manager gets into wp-admin, and with one click an app’s order is its user’s', async ( {
	site,
	visit,
} ) => {
	await site.php(
		"update_option( 'omobile_token_namespaces', array( 'wp/v2' ) );"
	);
	const install = newInstall( site );
	const app = bearing( install, ( await signIn( install ) ).access_token );
	const buyer = async () =>
		( await app.rest( 'POST', '/wc/store/v1/checkout' ) ).body.customer_id;
	expect( await buyer() ).toBe( 0 );

	const page = await visit( site, 'manager' );
	await page.goto( '/wp-admin/admin.php?page=omobile&tab=diagnostics' );
	await page
		.getByRole( 'button', { name: 'Link orders to app users' } )
		.click();
	await expect(
		page.getByText( 'Orders from the app belong to its users', {
			exact: true,
		} )
	).toBeVisible();

	expect( await buyer() ).toBe(
		await site.php( "return username_exists( 'member' );" )
	);
	const admin = await site.as( 'admin' );
	const accept = () =>
		admin.rest( 'POST', `${ API }/admin/woocommerce/accept-tokens` );
	await accept();
	expect(
		await site.php( "return get_option( 'omobile_token_namespaces' );" )
	).toEqual( [ 'wp/v2', 'wc/store' ] );
	expect(
		(
			await (
				await site.as( 'member' )
			).fetch( '/wp-admin/', { redirect: 'manual' } )
		).status
	).toBe( 302 );

	rmSync( join( site.contentDir, 'mu-plugins/woocommerce.php' ) );
	expect( ( await accept() ).body.code ).toBe( 'omobile_no_shop' );
	expect( await findingsOf( site ) ).not.toHaveProperty( 'shop_orders' );
} );

test( 'signing up in the app follows the shop’s switch and role', async ( {
	site,
} ) => {
	const signUp = () =>
		newInstall( site ).rest( 'POST', `${ API }/auth/signup`, {
			username: 'orla',
			email: "o'brien@example.com",
			password: PASSWORD,
			display_name: "Orla O'Brien",
		} );

	await site.php( "update_option( 'users_can_register', 1 );" );
	expect( ( await signUp() ).body.code ).toBe( 'omobile_signup_closed' );
	expect( await findingsOf( site ) ).toMatchObject( {
		shop_signup: 'warning',
	} );

	await site.php(
		`update_option( 'users_can_register', 0 ); update_option( '${ SHOP_SWITCH }', 'yes' );`
	);
	expect( ( await signUp() ).status ).toBe( 201 );
	expect(
		await site.php(
			"$user = get_user_by( 'login', 'orla' ); return array( $user->roles, $user->user_email, $user->display_name );"
		)
	).toEqual( [ [ 'customer' ], "o'brien@example.com", "Orla O'Brien" ] );
} );

test( 'the forum sends newcomers to the page where they can register, which sends them back', async ( {
	site,
} ) => {
	await site.php( `
		$page = array( 'post_type' => 'page', 'post_status' => 'publish', 'post_title' => 'My account', 'post_content' => '[woocommerce_my_account]' );
		update_option( 'woocommerce_myaccount_page_id', wp_insert_post( $page ) );
	` );
	const signInLink = async () =>
		/data-of-login href="([^"]+)"/.exec(
			( await site.guest.fetch( '/forum/' ) ).text
		)[ 1 ];
	const waysBack = async ( url: string ) =>
		[
			...( await site.guest.fetch( url ) ).text.matchAll(
				/name="redirect" value="([^"]*)"/g
			),
		].map( ( [ , value ] ) => value );
	expect( await signInLink() ).toContain( 'of_view=sign-in' );

	const { body } = await (
		await site.as( 'admin' )
	).rest( 'PUT', '/oforum/v1/admin/setup', { registration: true } );
	expect( body.registration ).toMatchObject( {
		is_open: true,
		role: 'Customer',
	} );

	const link = await signInLink();
	expect( link ).toContain( '/my-account/' );
	const register = await site.guest.fetch(
		'/forum/?of_view=sign-in&step=register',
		{ redirect: 'manual' }
	);
	expect( register.headers.get( 'location' ) ).toBe( link );
	expect( await waysBack( link ) ).toEqual(
		Array( 2 ).fill( `${ site.url }/forum/` )
	);
	expect(
		await waysBack( '/my-account/?redirect_to=https://elsewhere.example/' )
	).toEqual( [] );
	expect( await site.php( 'return wp_login_url( admin_url() );' ) ).toContain(
		'/wp-login.php'
	);
} );
