/** Signing in, registering and resetting a password. */
import type { Page } from '@playwright/test';
import { expect, expectAccessible, test, type TestSite } from '#e2e';
import { create } from './forum';

const FORM = '/forum/?of_view=sign-in';
const SECRET = 'four quite odd words';

const set = ( site: TestSite, options: Record< string, number > ) =>
	site.php(
		Object.entries( options )
			.map( ( [ name, to ] ) => `update_option( '${ name }', ${ to } );` )
			.join( '' )
	);

async function aThread( site: TestSite ): Promise< string > {
	const admin = await site.as( 'admin' );
	const room = await create( admin, 'rooms', { name: 'Hall' } );
	const fields = { room_id: room.id, title: 'Hello', content: 'Welcome' };

	return ( await create( admin, 'threads', fields ) ).url;
}

const linkTo = ( site: TestSite, address: string ): string =>
	/http\S+action=rp\S*/.exec(
		site.takeMail().find( ( { to } ) => to === address )!.message
	)![ 0 ];

async function submit(
	page: Page,
	fields: Record< string, string >,
	button: string
) {
	for ( const [ label, value ] of Object.entries( fields ) ) {
		await page.getByLabel( label, { exact: true } ).fill( value );
	}
	await page.getByRole( 'button', { name: button, exact: true } ).click();
}

const signIn = ( page: Page, login: string, password: string ) =>
	submit(
		page,
		{ 'Username or email address': login, Password: password },
		'Sign in'
	);

/** Posts as the forum's form does. */
async function post(
	site: TestSite,
	action: string,
	fields: Record< string, string >
) {
	const reply = await site.guest.fetch( `/wp-login.php?action=${ action }`, {
		method: 'POST',
		body: new URLSearchParams( { of_form: site.url + FORM, ...fields } ),
		redirect: 'manual',
	} );

	return { ...reply, to: reply.headers.get( 'location' ) };
}

test( 'a guest registers from a thread without JavaScript, and comes back to it on another device', async ( {
	site,
	visit,
} ) => {
	const thread = await aThread( site );
	const page = await visit( site, null, { javaScriptEnabled: false } );
	await page.goto( thread );
	await expect( page.getByText( 'Registration is closed' ) ).toBeVisible();

	await set( site, { users_can_register: 1 } );
	await page.reload();
	await page.getByRole( 'link', { name: 'Register' } ).click();
	await submit(
		page,
		{ Username: 'member', 'Email address': 'ada@example.com' },
		'Register'
	);
	await expect( page.getByRole( 'alert' ) ).toContainText( 'is taken' );
	await submit( page, { Username: 'ada' }, 'Register' );
	await expect( page.locator( '.of-title' ) ).toHaveText( 'Check your mail' );

	const link = linkTo( site, 'ada@example.com' );
	const phone = await visit( site, null, { javaScriptEnabled: false } );
	await phone.goto( link );
	expect( phone.url() ).not.toContain( 'key=' );
	const choose = ( again: string ) =>
		submit(
			phone,
			{ 'New password': SECRET, 'The same again': again },
			'Save password'
		);
	await choose( 'another' );
	await expect( phone.getByRole( 'alert' ) ).toContainText( 'differ' );
	await choose( SECRET );
	await signIn( phone, 'ada', 'wrong' );
	await expect( phone.getByRole( 'alert' ) ).toContainText( 'is wrong' );
	await signIn( phone, 'ada', SECRET );
	await expect( phone ).toHaveURL( thread );
	await expect( phone.getByLabel( 'Your profile' ) ).toBeVisible();

	await page.goto( link );
	await expect( page.getByRole( 'alert' ) ).toContainText( 'used already' );
	await submit(
		page,
		{ 'Username or email address': 'ada' },
		'Send me a link'
	);
	await page.goto( linkTo( site, 'ada@example.com' ) );
	await expect( page.locator( '.of-title' ) ).toHaveText(
		'Choose a password'
	);
} );

test( 'a draft outlasts a session that has expired', async ( {
	site,
	visit,
	browserErrors,
} ) => {
	const thread = await aThread( site );
	const page = await visit( site, 'member' );
	const text = page.getByRole( 'textbox', { name: 'Your post' } );
	browserErrors.expect( /status of 40[013]/ );
	await page.goto( thread );
	await page.getByRole( 'button', { name: 'Write a reply' } ).click();
	await text.fill( 'Words to keep' );
	await page.context().clearCookies();
	await page.getByRole( 'button', { name: 'Post reply' } ).click();
	await page.getByRole( 'link', { name: /your draft is kept/ } ).click();

	await expect( page ).toHaveURL( /of_view=sign-in/ );
	await expectAccessible( page, '.of-forum' );
	await signIn( page, 'member', 'password' );
	await page.getByRole( 'button', { name: 'Write a reply' } ).click();
	await expect( text ).toHaveText( 'Words to keep' );
} );

test( 'someone who registers on wp-login.php from a thread ends there, not in wp-admin', async ( {
	site,
	visit,
} ) => {
	const thread = await aThread( site );
	await set( site, { users_can_register: 1, of_sign_in_forms: 0 } );
	const page = await visit( site, null, { javaScriptEnabled: false } );
	await page.goto( thread );
	await page.getByRole( 'link', { name: 'Sign in to reply' } ).click();
	await page.locator( '#nav' ).getByText( 'Register' ).click();
	await submit(
		page,
		{ Username: 'ada', Email: 'ada@example.com' },
		'Register'
	);
	await site.php(
		`wp_set_password( '${ SECRET }', username_exists( 'ada' ) );`
	);

	await page.context().clearCookies();
	await page.goto( '/wp-login.php' );
	await submit(
		page,
		{ 'Username or Email Address': 'ada', Password: SECRET },
		'Log In'
	);
	await expect( page ).toHaveURL( thread );
} );

test( 'the forms keep their limits, other plugins’ checks and the site’s secrets', async ( {
	site,
	beside,
} ) => {
	beside( site, 'sign-in-checks' );
	await set( site, { users_can_register: 1, of_registrations_per_hour: 2 } );
	const register = ( name: string, more = {} ) =>
		post( site, 'register', {
			user_login: name,
			user_email: `${ name }@example.com`,
			...more,
		} );
	const open = ( query = '' ) =>
		site.guest.fetch( FORM + query, { redirect: 'manual' } );

	expect( ( await register( 'bot', { of_remarks: 'Buy' } ) ).to ).toContain(
		'notice=trapped'
	);
	// Mistakes do not count towards the limit.
	expect( ( await register( 'member' ) ).to ).toContain( 'username_exists' );
	expect( ( await register( 'one' ) ).to ).toContain( 'checkemail' );
	await set( site, { checks_no_mail: 1 } );
	expect( ( await register( 'two' ) ).to ).toContain( 'welcome_failed' );
	expect(
		( await post( site, 'lostpassword', { user_login: 'two' } ) ).to
	).toContain( 'mail_failed' );
	expect( ( await register( 'three', { of_form: '' } ) ).text ).toContain(
		'Too many accounts'
	);
	expect(
		await site.php(
			"return array_map( 'username_exists', array( 'bot', 'three' ) );"
		)
	).toEqual( [ false, false ] );

	const wrong = ( log: string, more = {} ) =>
		post( site, 'login', { log, pwd: 'wrong', ...more } );
	expect( ( await wrong( 'nobody' ) ).to ).toContain( 'notice=wrong' );
	expect( ( await wrong( 'member' ) ).to ).toContain( 'notice=wrong' );
	const elsewhere = 'https://elsewhere.example/';
	expect( ( await wrong( 'member', { of_form: elsewhere } ) ).to ).toBeNull();
	const page = await open( `&redirect_to=${ elsewhere }` );
	expect( page.text ).toContain(
		`name="redirect_to" value="${ site.url }/forum/"`
	);
	expect( page.headers.get( 'cache-control' ) ).toContain( 'no-cache' );

	await site.php(
		"wp_update_post( array( 'ID' => get_option( 'oforum_page_id' ), 'post_status' => 'private' ) );"
	);
	await set( site, { checks_question: 1 } );
	expect( ( await open() ).text ).toContain( 'Two and two' );
	const right = { log: 'member', pwd: 'password', redirect_to: '/forum/' };
	expect( ( await post( site, 'login', right ) ).text ).toContain(
		'Wrong sum.'
	);
	expect(
		( await post( site, 'login', { ...right, checks_answer: '4' } ) ).to
	).toContain( '/forum/' );

	await set( site, { checks_script: 1 } );
	expect( ( await open() ).headers.get( 'location' ) ).toContain(
		'/wp-login.php?redirect_to='
	);
	await set( site, { checks_question: 0, checks_moved: 1 } );
	expect( ( await open() ).headers.get( 'location' ) ).toContain(
		'/side-door/?redirect_to='
	);
} );
